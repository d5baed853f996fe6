#!/bin/sh
# Past a limit the refusal is quick and clear, and a failed write spoils nothing.
set -u
. "$LPSTEP_SOURCE/tests/check.sh"

# The address sanitizer reserves terabytes, so it cannot run under a cap on memory.
memory=600000
(ulimit -v $memory && "$LPSTEP" --version) >/dev/null 2>&1 || memory=unlimited
capped() { (ulimit -v $memory && ulimit -t 20 && exec "$LPSTEP" "$@"); }
repeated() { awk -v piece="$1" -v times="$2" 'BEGIN { while (times--) printf "%s", piece }'; }
# refused TEXT: the model on standard input is, as a file and as a script.
refused() {
  check 1 "$1" capped solve model.lps
  check 1 "$1" capped <model.lps
}

echo 'max 9^9^9^9 x' >model.lps && refused 'more than 10000 digits'
echo 'max 1e999999999999 x' >model.lps && refused 'more than 10000 digits'
echo 'max 1e-99999999999999999999999 x' >model.lps && refused 'more than 10000 digits'
echo "max $(repeated 7 20000) x" >model.lps && refused 'more than 10000 digits'
echo "max $(repeated '9^9999*' 1000) x" >model.lps && refused 'more than 10000 digits'
echo "max $(repeated x 1000)" >model.lps && refused 'longer than 255'
for piece in '(' '[' '{' '-' 'x^' 'exp(' '\\frac{'; do
  { printf 'max ' && repeated "$piece" 1000000 && echo x; } >model.lps && refused 'deep'
done
printf 'ROWS\n N o\nCOLUMNS\n x o 1e999999999999\nENDATA\n' >model.mps
check 1 '10000 digits' capped solve model.mps
check 1 'too large' capped solve /dev/zero
check 1 'too large' capped </dev/zero
check 1 'limit of 1000 iterations' capped -e 'example klee-minty 20' -e 'solve limit=1000'
check 1 '' capped -e 'min (x + y + z)^100000' -e hessian -e 'solve newton from=(2,2,2)' -e 'expect status optimal'

awk 'BEGIN { print "min x0"; for (i = 1; i <= 3000; i++) printf "x%d - x%d >= 1\n", i - 1, i }' >chain.lps
check 1 'sparse' capped solve chain.lps --method simplex
check 1 'sparse' capped solve chain.lps --method mehrotra
check 1 '' capped -e vertices chain.lps

printf '# Loop\n\n```lpstep\nplay loop.md\nplay loop.md\n```\n' >loop.md
check 1 'play itself' capped play loop.md --batch

controls() { "$LPSTEP" "$@" 2>&1 | LC_ALL=C grep -c "$(printf '[\033\007\010]\\|\302\233')"; }
printf 'max x # \033]0;t\007\n"a\033[2J": x <= \302\2331\n' >control.lps
printf '# T\033[2J\n\nsay \033[31m\010\n\n```lpstep\nmax x \033[H\n```\n' >control.md
printf 'ROWS\n N o\n L a\033[2J\nCOLUMNS\n x\007 o -1 a\033[2J 1\nENDATA\n' >control.mps
check 1 0 controls solve control.lps
check 1 0 controls play control.md --batch
check 1 0 controls solve control.mps --steps
check 1 0 controls solve "$(printf 'no\033[2Jfile')"

if [ $memory != unlimited ]; then
  awk 'BEGIN { printf "max 0"; for (j = 0; j < 1100; j++) printf " + x%d", j
    print ""; for (j = 0; j < 1100; j++) print "x" j " <= 1" }' >model.lps
  short_of_memory() { (ulimit -v 100000 && exec "$LPSTEP" "$@"); }
  check 1 'not enough memory for this. Nothing has changed.' short_of_memory model.lps -e 'start simplex' -e step
fi

to_full_disk() { "$LPSTEP" "$@" >/dev/full; }
small_files() { (ulimit -f 1 && exec "$LPSTEP" "$@"); }
check 1 'could not be written' to_full_disk -e 'example carpenter' -e run
check 1 'cannot write' "$LPSTEP" --force -e 'example carpenter' -e 'save /dev/full'
{ "$LPSTEP" -e 'example klee-minty 12' -e 'solve' --steps 2>errors; echo "<status $?>" >status; } | head -c 1 >/dev/null
check 0 '<status 1>' cat status
check 1 '' test -s errors
echo precious >notes.html
check 1 '' small_files --force -e 'example carpenter' -e solve -e 'export notes.html'
check 0 precious cat notes.html
check 1 '' sh -c 'ls -A | grep lpstep-'
finish
