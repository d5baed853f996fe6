/* Numbers as people type them, with decimal commas and groups of thousands. */
#include "lpstep/read/language/scanner.h"

#include "lpstep/base/language.h"
#include "lpstep/base/limits.h"
#include "lpstep/number/digits.h"
#include "lpstep/read/column_order.h"

#include <string.h>

/* The length of "1,500" or "4,000,000" at the start of the text; 0 if it is not of that form. */
static size_t thousands_length(const char *text) {
  const size_t first = count_digits(text);
  size_t length = first;
  while (text[length] == ',' && count_digits(text + length + 1) == 3)
    length += 4;
  return first <= 3 && text[0] != '0' && length > first ? length : 0;
}

/* After "i =", as in i = 1,2. */
static bool lists_indices(const struct lexer *lexer) {
  const struct token *end = lexer->tokens->items + lexer->tokens->count;
  return lexer->tokens->count > 1 && end[-1].kind == TOKEN_EQUAL && end[-2].kind == TOKEN_NAME &&
         strstr("ijk", end[-2].text);
}

/* Whether the line has another relation after `length` bytes, with no "and" to set it apart. */
static bool another_row_follows(const struct lexer *lexer, size_t length) {
  const char *rest = lexer->plain.text + lexer->at + length;
  return lexer->seen_name && lexer->seen_relation && relation_ahead(rest, ",;") &&
         !strstr(arena_substring(lexer->arena, rest, strcspn(rest, "<>=\n")), " and ");
}

/* Adds the bytes [from, to), with nothing for a `group` mark and a point for any other comma. */
static void add_digits(struct text *digits, const char *text, size_t from, size_t to, char group) {
  for (size_t at = from; at < to; at++)
    if (text[at] != group)
      text_add_bytes(digits, text[at] == ',' ? "." : text + at, 1);
}

static void note_decimal_comma(struct lexer *lexer) {
  if (!lists_indices(lexer))
    lexer->decimal_comma = true;
}

/* Reads digits that a comma and more digits follow, and says how many bytes that took. */
static bool read_comma(struct lexer *lexer, struct text *digits, size_t *length) {
  const char *text = lexer->plain.text + lexer->at;
  const size_t whole = count_digits(text), grouped = thousands_length(text);
  const size_t decimal = whole + 1 + count_digits(text + whole + 1);
  const struct span span =
      plain_origin(&lexer->plain, (struct span){lexer->at, lexer->at + decimal});
  if (grouped <= decimal && another_row_follows(lexer, decimal)) /* "x<=4,2y<=12" */
    return true;
  const bool only_thousands = grouped > decimal || (grouped > 0 && text[grouped] == '.');
  const int before = (int)whole, after = (int)(decimal - whole - 1);
  if (grouped > 0 && !only_thousands && lexer->comma == COMMA_AUTO)
    return diagnose(lexer->diagnostic, lexer->source, span,
                    _("%.*s may be %.*s%.*s or %.*s.%.*s. Write it without the comma, or first "
                      "'set comma thousands' or 'set comma decimal'."),
                    (int)decimal, text, before, text, after, text + whole + 1, before, text, after,
                    text + whole + 1);
  const bool thousands = lexer->comma == COMMA_THOUSANDS || only_thousands;
  if (thousands && (grouped == 0 || lexer->comma == COMMA_DECIMAL))
    return diagnose(lexer->diagnostic, lexer->source, span,
                    _("this comma does not fit 'set comma %s'. Write the number without it."),
                    lexer->comma == COMMA_DECIMAL ? "decimal" : "thousands");
  if (!thousands)
    note_decimal_comma(lexer);
  *length = thousands ? grouped : decimal;
  add_digits(digits, text, whole, *length, thousands ? ',' : '\0');
  return true;
}

static size_t exponent_length(const char *text) {
  if (*text != 'e' && *text != 'E')
    return 0;
  const size_t lead = text[1] == '+' || text[1] == '-' ? 2 : 1, digits = count_digits(text + lead);
  return digits > 0 ? lead + digits : 0;
}

/* "4 000", "4'000", "4.000.000" or "4.000,5", with any decimals after a comma. */
static bool read_groups(struct lexer *lexer, struct text *digits, size_t *length) {
  enum { GROUP = 4 }; /* a mark and three digits */
  const char *text = lexer->plain.text + lexer->at, mark = text[*length];
  if (*length == 0 || *length > 3 || *text == '0' || !mark || !strchr(" '.", mark))
    return false;
  size_t end = *length;
  while (text[end] == mark && count_digits(text + end + 1) == 3)
    end += GROUP;
  const bool decimals =
      text[end] == ',' && is_digit(text[end + 1]) && !relation_ahead(text + end, ";");
  const bool is_plain_decimal = mark == '.' && end == *length + GROUP && !decimals;
  /* In "x <= 4 200 y <= 9", the second number may begin another constraint. */
  if (end == *length || is_plain_decimal || (mark == ' ' && another_row_follows(lexer, end)))
    return false;
  if (decimals || mark == '.')
    lexer->decimal_comma = true;
  if (decimals)
    end += 1 + count_digits(text + end + 1);
  add_digits(digits, text, *length, end, mark);
  *length = end;
  return true;
}

bool lex_number(struct lexer *lexer) {
  const char *text = lexer->plain.text + lexer->at;
  struct text *digits = &lexer->digits;
  digits->length = 0;
  size_t length = count_digits(text);
  text_add_bytes(digits, text, length);
  const bool in_model = lexer->comma != COMMA_SEPARATES && lexer->square_depth == 0;
  if (in_model && !read_groups(lexer, digits, &length) && text[length] == ',' &&
      is_digit(text[length + 1]) && !read_comma(lexer, digits, &length))
    return false;
  size_t end = length;
  if (text[end] == '.' && text[end + 1] != '.' && !strchr(digits->bytes, '.'))
    end += 1 + count_digits(text + end + 1);
  end += exponent_length(text + end);
  text_add_bytes(digits, text + length, end - length);
  struct token *token = lexer_emit(lexer, TOKEN_NUMBER, end, "");
  if (in_model && lexer->dotted.end == 0 && length > 0 && length <= 3 && *text != '0' &&
      text[length] == '.' && end == length + 4 && count_digits(text + length + 1) == 3)
    lexer->dotted = token->span;
  size_t count = lexer->numerals.table.names.count;
  const size_t known = spellings_add(&lexer->numerals, digits->bytes);
  token->text = lexer->numerals.table.names.items[known];
  if (known == count)
    PUSH(lexer->arena, lexer->numbers, count, digits_read(lexer->arena, token->text));
  token->number = lexer->numbers[known];
  return token->number || diagnose(lexer->diagnostic, lexer->source, token->span,
                                   _("this number has more than %d digits."), LIMIT_DIGITS);
}
