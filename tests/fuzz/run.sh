#!/bin/sh
# Usage: run.sh FOLDER SECONDS TARGET...
# Builds in FOLDER with clang, and fuzzes each target from the project's own examples. The targets
# are model, solver, lindo, lingo, mathprog, answers, csv, roster, lesson and commands. What is found
# is left in FOLDER/found.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$1" && cd "$1"
seconds=$2
shift 2
# An empty array is a null pointer, to which 0 is often added.
flags='-O1 -g -fsanitize=address,undefined -fno-sanitize=pointer-overflow -fno-sanitize-recover=all'

[ -f Makefile ] || "$root/configure" --quiet CC=clang CFLAGS="$flags -fsanitize=fuzzer-no-link"
make -s -j"$(nproc)" lpstep >/dev/null
clang $flags -fsanitize=fuzzer -D_GNU_SOURCE -I"$root/include" "$root"/tests/fuzz/*.c \
  "$root/tests/unit/fake_host.c" liblpstep.a $(sed -n 's/^LIBS = //p' Makefile) -o fuzzer

mkdir -p found model solver lindo lingo mathprog answers csv roster lesson commands

# seed FOLDER PATTERN TEST...: each text of several lines in those unit tests, if it matches.
seed() {
  folder=$1 pattern=$2
  shift 2
  (cd "$root/tests/unit" && cat "$@") | python3 -c '
import re, sys
for k, found in enumerate(re.findall(r"(?:\"(?:[^\"\\\n]|\\.)*\"\s*)+", sys.stdin.read())):
    text = "".join(re.findall(r"\"((?:[^\"\\]|\\.)*)\"", found)).replace("\\n", "\n").replace("\\\\", "\\")
    if "\n" in text and re.search(sys.argv[2], text):
        open(f"{sys.argv[1]}/unit{k}", "w").write(text)' "$folder" "$pattern"
}
seed model '[<>≤≥]' rules.c reading.c conventions.c
seed solver 'ROWS|;|Subject' formats.c
seed lindo '(?i)\bend\b|\bst\b' formats.c mathprog.c
seed lingo '@|(?i:m(ax|in) *=)' formats.c mathprog.c
seed mathprog 'var ' formats.c mathprog.c
seed answers '.' sheets.c layouts.c tutor.c class.c
seed roster '[,;]' class.c
seed commands '.' integers.c nonlinear.c parameters.c tables.c class.c engine.c

for lesson in "$root"/lessons/en/*.md; do
  name=$(basename "$lesson" .md)
  cp "$lesson" lesson/
  sed -n '/^```lpstep/,/^```$/{/^```/!p}' "$lesson" >"commands/$name"
  grep -E '^(max|min|lcp|bound) |[<>]=| free' "commands/$name" | grep -vE '^(ask|expect)' >"model/$name" || true
  ./lpstep --force -e "save solver/$name.mps" -e "save solver/$name.lp" "model/$name" >/dev/null 2>&1 || true
done
for transcript in "$root"/tests/transcripts/*.txt "$root"/docs/*.md; do
  sed -n 's/^\(lp\|\.\.\)> //p' "$transcript" | split -l 14 - "commands/$(basename "$transcript")"
done
sed -n 's/^ *{\?"\(.*\)".*/\1/p' "$root/tests/unit/typed.c" | sed 's/", .*//' | split -l 1 - model/typed
for file in model/typed*; do printf '%b\n' "$(cat "$file")" >"$file"; done
printf '/* c */ max: 3x 2y - 1;\nc: 2x > 3 + y; c: <= 9; 1 <= z <= 1e30;\nint x, y;\n' >solver/lp_solve
printf 'OBJSENSE\n MAX\nROWS\n N o\n E a\nCOLUMNS\n m '"'MARKER' 'INTORG'"'\n x a 1 o 1\nRHS\n r o 2\nRANGES\n a -2\nBOUNDS\n UP b x -1\nENDATA\n' >solver/ranges
for style in course costs cj-zj equations chvatal taha tucker; do
  ./lpstep --style $style -e 'example carpenter' -e run |
    awk -v style=$style 'BEGIN { print "style " style } /^  / { if (!open) print "tableau"; open = 1; print; next }
      open { print "end"; open = 0 } END { print "answer objective = 4600\nanswer x = (2, 6)" }' |
    sed '2,7d' >answers/$style
done
printf 'answer basis x1 x2\nanswer duals = (20, 40)\ndual\nmin 50 y1 + 90 y2\n10 y1 + 15 y2 >= 800\n5 y1 + 10 y2 >= 500\nend\n' >answers/claims
printf 'Title\n"t (s)";y\n1;2,1\n2;"1 003,9"\n' >csv/semicolons
printf 'sep=,\nt,y\n1,2.1e3\n2,50%%\n' >csv/commas
cat "$root"/src/read/*.c "$root"/src/read/*/*.c "$root"/src/shell/*.c "$root"/src/engine/*.c |
  grep -oE '"[][a-zA-Z0-9 =<>_.@#-]{2,14}"' | sort -u >words

gzip -c solver/ranges >solver/packed

for target; do
  # A command that is given up loses the numbers on its stack.
  leaks=$([ "$target" = commands ] && echo 0 || echo 1)
  ASAN_OPTIONS=detect_leaks=$leaks TARGET=$target ./fuzzer "$target" -max_total_time="$seconds" -max_len=1200 -timeout=25 -dict=words \
    -detect_leaks="$leaks" -entropic_scale_per_exec_time=1 -artifact_prefix="found/$target-" \
    </dev/null >"$target.log" 2>&1 || true
  grep '^#' "$target.log" | tail -n 1
done
ls found
