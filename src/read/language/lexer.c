/* Cuts a text into tokens, and hands them to the rules for pasted text. */
#include "lpstep/read/language/lexer.h"

#include "lpstep/base/language.h"
#include "lpstep/base/limits.h"
#include "lpstep/model/expression.h"
#include "lpstep/read/language/matrices.h"
#include "lpstep/read/language/scanner.h"
#include "lpstep/read/pasted/rules.h"

#include <string.h>
#include <strings.h>
#include <unictype.h>
#include <unistr.h>

/* A spelling stands before any shorter one that it begins with. */
static const struct symbol {
  const char *spelling;
  enum token_kind kind;
} symbols[] = {
    {"+", TOKEN_PLUS},        {"-", TOKEN_MINUS},        {"**", TOKEN_POWER},
    {"*", TOKEN_TIMES},       {"/", TOKEN_DIVIDE},       {"^", TOKEN_POWER},
    {"<=", TOKEN_AT_MOST},    {"< =", TOKEN_AT_MOST},    {"=<", TOKEN_AT_MOST},
    {"<", TOKEN_AT_MOST},     {">=", TOKEN_AT_LEAST},    {"> =", TOKEN_AT_LEAST},
    {"=>", TOKEN_AT_LEAST},   {">", TOKEN_AT_LEAST},     {"==", TOKEN_EQUAL},
    {"=", TOKEN_EQUAL},       {"(", TOKEN_OPEN},         {")", TOKEN_CLOSE},
    {"[", TOKEN_OPEN_SQUARE}, {"]", TOKEN_CLOSE_SQUARE}, {",", TOKEN_COMMA},
    {";", TOKEN_SEMICOLON},   {":", TOKEN_COLON},        {"≤", TOKEN_AT_MOST},
    {"≦", TOKEN_AT_MOST},     {"⩽", TOKEN_AT_MOST},      {"≥", TOKEN_AT_LEAST},
    {"≧", TOKEN_AT_LEAST},    {"⩾", TOKEN_AT_LEAST},     {"−", TOKEN_MINUS},
    {"–", TOKEN_MINUS},       {"·", TOKEN_TIMES},        {"⋅", TOKEN_TIMES},
    {"×", TOKEN_TIMES},
};

enum { SUBSCRIPT_ZERO = 0x2080, PRIME = 0x2032, DOUBLE_PRIME = 0x2033, APOSTROPHE = 0x2019 };

static size_t character_at(const char *text, ucs4_t *character) {
  *character = (unsigned char)*text;
  if (*character < 0x80)
    return *character ? 1 : 0;
  const int size = u8_strmbtouc(character, (const uint8_t *)text);
  return size > 0 ? (size_t)size : 0;
}

static bool is_subscript(ucs4_t character) {
  return character >= SUBSCRIPT_ZERO && character <= SUBSCRIPT_ZERO + 9;
}

static bool is_prime(ucs4_t character) {
  return character == '\'' || character == PRIME || character == DOUBLE_PRIME ||
         character == APOSTROPHE;
}

static bool is_letter(ucs4_t character) {
  if (character >= 0x80)
    return uc_is_alpha(character);
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

static bool may_follow_letter(ucs4_t character) {
  return (character >= '0' && character <= '9') || character == '_' || is_prime(character) ||
         is_subscript(character) || (character >= 0x80 && uc_is_property_combining(character));
}

size_t name_length(const char *text) {
  size_t length = 0;
  ucs4_t character = 0;
  for (size_t size; (size = character_at(text + length, &character)) > 0; length += size) {
    if (!(length > 0 && may_follow_letter(character)) && !is_letter(character))
      break;
  }
  return length;
}

/* `name` has room for length + 1 bytes. */
static const char *spell_name(char *name, const char *text, size_t length) {
  size_t kept = 0;
  ucs4_t character = 0;
  for (size_t at = 0, size; at < length && (size = character_at(text + at, &character)); at += size)
    if (is_subscript(character)) {
      name[kept++] = (char)('0' + character - SUBSCRIPT_ZERO);
    } else if (is_prime(character)) {
      name[kept++] = '\'';
      if (character == DOUBLE_PRIME)
        name[kept++] = '\'';
    } else if (character != '_' || kept == 0 || is_digit(name[kept - 1]) ||
               !is_digit(text[at + 1])) {
      for (size_t k = 0; k < size; k++)
        name[kept++] = text[at + k];
    }
  name[kept] = '\0';
  return name;
}

const char *name_spelling(struct arena *arena, const char *text, size_t length) {
  return spell_name(NEW(arena, char, length + 1), text, length);
}

static const struct symbol *find_symbol(const char *text) {
  for (size_t i = 0; i < COUNT_OF(symbols); i++) {
    const char *spelling = symbols[i].spelling;
    if (*text == *spelling && (!spelling[1] || text_starts(text, spelling)))
      return &symbols[i];
  }
  return NULL;
}

enum token_kind symbol_at(const char *text, size_t *length) {
  const struct symbol *symbol = find_symbol(text);
  if (!symbol)
    return TOKEN_END;
  *length = strlen(symbol->spelling);
  return symbol->kind;
}

bool relation_ahead(const char *text, const char *stops) {
  for (size_t length = 0; *text && !strchr("\n#", *text) && !strchr(stops, *text); text++)
    if (token_is_relation(&(struct token){.kind = symbol_at(text, &length)}))
      return true;
  return false;
}

/* Room for as many tokens as the part read so far foretells. Doubling would take up to four times
   the memory of the tokens, with the lists that it leaves behind. */
static void make_room(struct lexer *lexer) {
  enum { SAMPLE = 4096, TELLING_PART = 64, SPARE_PART = 16 };
  const size_t count = lexer->tokens->count;
  if (count < SAMPLE || count < lexer->tokens->room)
    return;
  const size_t foretold = (size_t)((uint64_t)count * lexer->plain.length / lexer->at);
  /* A short part says little of the whole. */
  const size_t trusted = lexer->at < lexer->plain.length / TELLING_PART ? 2 * count : foretold;
  tokens_reserve(lexer->arena, lexer->tokens, trusted + trusted / SPARE_PART);
}

struct token *lexer_emit(struct lexer *lexer, enum token_kind kind, size_t length,
                         const char *text) {
  struct tokens *tokens = lexer->tokens;
  make_room(lexer);
  tokens_add(
      lexer->arena, tokens,
      made_token(kind,
                 text ? text : arena_substring(lexer->arena, lexer->plain.text + lexer->at, length),
                 plain_origin(&lexer->plain, (struct span){lexer->at, lexer->at + length})));
  lexer->at += length;
  struct token *token = &tokens->items[tokens->count - 1];
  const bool separates = kind == TOKEN_NEWLINE || kind == TOKEN_SEMICOLON || kind == TOKEN_COMMA ||
                         kind == TOKEN_COLON || kind == TOKEN_SUBJECT_TO;
  lexer->seen_name = !separates && (lexer->seen_name || kind == TOKEN_NAME);
  lexer->seen_relation = !separates && (lexer->seen_relation || token_is_relation(token));
  if (kind == TOKEN_OPEN_SQUARE)
    lexer->square_depth++;
  else if (kind == TOKEN_CLOSE_SQUARE && lexer->square_depth > 0)
    lexer->square_depth--;
  return token;
}

static void name_token(struct lexer *lexer, struct token *token, const char *name) {
  const size_t known = spellings_add(&lexer->names, name);
  token->text = lexer->names.table.names.items[known];
  token->spelling = (uint32_t)known + 1;
  token->has_digit = strpbrk(name, "0123456789") != NULL;
}

/* A quotation mark inside is doubled. */
static bool lex_quoted(struct lexer *lexer) {
  const char *text = lexer->plain.text + lexer->at;
  struct text name = {.arena = lexer->arena};
  size_t length = 1;
  for (; text[length] && text[length] != '\n' && (text[length] != '"' || text[++length] == '"');
       length++)
    text_add_bytes(&name, text + length, 1);
  const bool closed = length > 2 && text[length - 1] == '"';
  struct token *token =
      lexer_emit(lexer, closed ? TOKEN_NAME : TOKEN_STRAY, closed ? length : 1, NULL);
  if (closed)
    name_token(lexer, token, text_string(&name));
  token->quoted = closed;
  return true;
}

/* The x[1] or x(1,2) of a programming language: its index joins the name. */
static void take_index(struct lexer *lexer, struct token *token) {
  enum { LONGEST_INDEX = 9 };
  const char *open = lexer->plain.text + lexer->at;
  if (*open != '[' && *open != '(')
    return;
  const size_t length = strspn(open + 1, "0123456789,");
  const bool is_index = length > 0 && length <= LONGEST_INDEX && is_digit(open[1]) &&
                        is_digit(open[length]) && open[length + 1] == (*open == '(' ? ')' : ']');
  enum function function = FUNCTION_EXP;
  const bool takes_index = !token->has_digit && !function_named(&function, token->text) &&
                           !token_is_one_of(token, "abs in");
  if (!is_index || !takes_index)
    return;
  char *name = arena_format(lexer->arena, "%s%.*s", token->text, (int)length, open + 1);
  for (char *comma = name; (comma = strchr(comma, ','));)
    *comma = '_';
  name_token(lexer, token, name);
  lexer->at += length + 2;
  token->span.end = plain_origin(&lexer->plain, (struct span){lexer->at - 1, lexer->at}).end;
}

static bool lex_name(struct lexer *lexer, size_t length) {
  const char *text = lexer->plain.text + lexer->at;
  struct token *token = lexer_emit(lexer, TOKEN_NAME, length, "");
  if (length > LIMIT_NAME_BYTES)
    return diagnose(lexer->diagnostic, lexer->source, token->span,
                    _("this name is longer than %d bytes."), LIMIT_NAME_BYTES);
  char name[LIMIT_NAME_BYTES + 1];
  name_token(lexer, token, spell_name(name, text, length));
  token->keyword = token->has_digit ? KEYWORD_NONE : keyword_of(name);
  if (token->keyword == KEYWORD_NONE && lexer->comma != COMMA_SEPARATES)
    take_index(lexer, token);
  if (token_is_sense(token) && text[length] == '.' && !is_digit(text[length + 1]))
    lexer->at++;
  return true;
}

static void lex_line_feed(struct lexer *lexer) {
  const struct tokens so_far = *lexer->tokens;
  const struct token *last = last_token(so_far);
  const bool sense_came_last =
      last->kind == TOKEN_NAME && token_is_stray(token_at(so_far, so_far.count - 2), "→");
  if (token_ends_line(last) || (token_needs_more(last) && !sense_came_last))
    lexer->at++;
  else
    lexer_emit(lexer, TOKEN_NEWLINE, 1, "\n");
}

/* LINDO's comments begin with a ! that stands apart. */
static bool at_comment(const struct lexer *lexer) {
  const char *text = lexer->plain.text + lexer->at;
  if (*text == '!')
    return text[1] != '=' && (lexer->at == 0 || strchr(" \t\n", text[-1]));
  return *text == '#' || (*text == '/' && text[1] == '/');
}

/* False unless an arrow, a row of dots or an operator stands here. */
static bool lex_symbol(struct lexer *lexer) {
  const char *text = lexer->plain.text + lexer->at;
  const size_t dashes = *text == '-' ? strspn(text, "-") : 0;
  const struct symbol *symbol = find_symbol(text);
  if (dashes > 0 && text[dashes] == '>' && text[dashes + 1] != '=')
    lexer_emit(lexer, TOKEN_STRAY, dashes + 1, "→");
  else if (*text == '.' && text[1] == '.')
    lexer_emit(lexer, TOKEN_STRAY, strspn(text, "."), "…");
  else if (symbol)
    lexer_emit(lexer, symbol->kind, strlen(symbol->spelling), symbol->spelling);
  else
    return false;
  return true;
}

static bool lex_one(struct lexer *lexer) {
  const char *text = lexer->plain.text + lexer->at;
  if (*text == ' ') {
    lexer->at++;
    return true;
  }
  ucs4_t character = 0;
  const size_t size = character_at(text, &character);
  const size_t name = name_length(text);
  if (name > 0)
    return lex_name(lexer, name);
  if (*text == '\n')
    lex_line_feed(lexer);
  else if (at_comment(lexer))
    lexer->at += strcspn(text, "\n");
  else if (uc_is_property_white_space(character))
    lexer->at += size;
  else if (*text == '"')
    return lex_quoted(lexer);
  else if (is_digit(*text) || (*text == '.' && is_digit(text[1])))
    return lex_number(lexer);
  else if (*text == '\\') /* a command of LaTeX's that is not known */
    lexer_emit(lexer, TOKEN_STRAY, 1 + name_length(text + 1), NULL);
  else if (!lex_symbol(lexer))
    lexer_emit(lexer, TOKEN_STRAY, size > 0 ? size : 1, NULL);
  return true;
}

static bool refuse_stray(const struct token *token, const struct source *source,
                         struct diagnostic *diagnostic) {
  if (text_equal(token->text, "\uFFFD"))
    return diagnose(diagnostic, source, token->span,
                    _("this is a control character, or a byte that is not text. Remove it."));
  if (text_equal(token->text, "?") || text_equal(token->text, "£"))
    return diagnose(diagnostic, source, token->span,
                    _("'%s' may be a ≤ or a ≥ that was lost in saving or pasting. Write <= or >=."),
                    token->text);
  return diagnose(diagnostic, source, token->span,
                  _("'%s' has no meaning in a model. 'help language' shows what can be typed."),
                  token->text);
}

struct nesting {
  size_t brackets, signs, powers;
};

static void count_nesting(struct nesting *nesting, char byte) {
  if (byte == '\n')
    *nesting = (struct nesting){0};
  else if (byte == '(' || byte == '[' || byte == '{')
    nesting->brackets++;
  else if ((byte == ')' || byte == ']' || byte == '}') && nesting->brackets > 0)
    nesting->brackets--;

  const bool is_sign = byte == '+' || byte == '-';
  if (is_sign)
    nesting->signs++;
  else if (byte != ' ')
    nesting->signs = 0;

  const bool ends_powers =
      is_sign || byte == '*' || byte == ',' || byte == ';' || (unsigned char)byte >= 0x80;
  if (ends_powers)
    nesting->powers = 0;
  else if (byte == '^')
    nesting->powers++;
}

/* Where brackets, signs or powers first pile up too high; or NONE. Asked before anything is built,
 * so that a million of them cost nothing. */
static size_t too_deep_at(const char *text, struct span span) {
  struct nesting nesting = {0};
  for (size_t at = span.begin; at < span.end; at++) {
    if (text[at] == '#')
      at += strcspn(text + at + 1, "\n");
    else
      count_nesting(&nesting, text[at]);
    if (nesting.brackets > LIMIT_NESTING || nesting.signs > LIMIT_NESTING ||
        nesting.powers > LIMIT_NESTING)
      return at;
  }
  return NONE;
}

static bool refuse_dotted(const struct lexer *lexer) {
  const char *number = source_excerpt(lexer->arena, lexer->source, lexer->dotted);
  const size_t before = strcspn(number, ".");
  const char *after = number[before] ? number + before + 1 : "";
  return diagnose(lexer->diagnostic, lexer->source, lexer->dotted,
                  _("beside decimal commas, %s may be %.*s%s or a decimal. Write it without the "
                    "point, or with a comma after 'set comma decimal'."),
                  number, (int)before, number, after);
}

/* The end stands right after the last thing typed, where a caret can point at it. */
static struct token end_token(struct tokens tokens, struct span whole) {
  const struct token *last = last_token(tokens);
  size_t end = last->kind == TOKEN_NEWLINE ? last->span.begin : last->span.end;
  if (tokens.count == 0)
    end = whole.begin;
  return made_token(TOKEN_END, "", (struct span){end, end});
}

bool lex(struct arena *arena, struct tokens *tokens, const struct source *source, struct span span,
         enum comma comma, struct diagnostic *diagnostic) {
  enum { BYTES_FOR_A_NAME = 32, BYTES_FOR_A_NUMERAL = 256 }; /* that is new, at a guess */
  const size_t length = span.end - span.begin;
  const size_t deep = too_deep_at(source->text, span);
  *tokens = (struct tokens){0};
  if (deep != NONE)
    return diagnose(diagnostic, source, (struct span){deep, deep + 1},
                    _("this is nested more than %d deep."), LIMIT_NESTING);
  struct lexer lexer = {arena,
                        source,
                        diagnostic,
                        comma,
                        tokens,
                        plain_text_of(arena, source->text, span),
                        .decimal_comma = comma == COMMA_DECIMAL,
                        .names = spellings_new(arena, length / BYTES_FOR_A_NAME),
                        .numerals = spellings_new(arena, length / BYTES_FOR_A_NUMERAL),
                        .digits = {.arena = arena}};
  while (lexer.at < lexer.plain.length)
    if (!lex_one(&lexer))
      return false;
  if (lexer.decimal_comma && lexer.dotted.end > 0)
    return refuse_dotted(&lexer);
  tokens_add(arena, tokens, end_token(*tokens, span));
  if (comma != COMMA_SEPARATES &&
      !tidy_tokens(arena, tokens, &lexer.names.table, source, diagnostic))
    return false;
  for (size_t k = 0; k < tokens->count; k++)
    if (tokens->items[k].kind == TOKEN_STRAY)
      return refuse_stray(&tokens->items[k], source, diagnostic);
  return true;
}

static bool has_open_matrix(struct tokens tokens) {
  for (size_t at = 0; at < tokens.count; at++)
    if (tokens.items[at].kind == TOKEN_OPEN_SQUARE && (at = closing_bracket(tokens, at)) == NONE)
      return true;
  return false;
}

bool model_text_is_unfinished(const char *text) {
  struct diagnostic ignored = {.arena = arena_new()};
  const struct source source = source_new(ignored.arena, text, (struct place){"", 1});
  struct tokens tokens;
  bool unfinished = false;
  if (lex(ignored.arena, &tokens, &source, (struct span){0, strlen(source.text)}, COMMA_EITHER,
          &ignored)) {
    while (tokens.count > 0 && token_ends_line(last_token(tokens)))
      tokens.count--;
    unfinished = token_needs_more(last_token(tokens)) || has_open_matrix(tokens) ||
                 is_objective_heading(tokens) || matrices_are_unfinished(tokens);
  }
  arena_free(ignored.arena);
  return unfinished;
}
