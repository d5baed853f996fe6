/* Remembers a name's number under the number that the lexer gave to its spelling. */
#include "lpstep/read/language/name_memo.h"

#include <string.h>

static size_t recalled(const struct name_memo *memo, const struct token *token) {
  const uint32_t kept = token->spelling < memo->count ? memo->numbers[token->spelling] : 0;
  return kept > 0 ? kept - 1 : NONE;
}

static size_t remember(struct arena *arena, struct name_memo *memo, const struct token *token,
                       size_t number) {
  const size_t at = token->spelling;
  if (number == NONE || at == 0)
    return number;
  if (at >= memo->count) {
    uint32_t *numbers = NEW(arena, uint32_t, 2 * at);
    if (memo->count > 0)
      memcpy(numbers, memo->numbers, memo->count * sizeof *numbers);
    *memo = (struct name_memo){numbers, 2 * at};
  }
  memo->numbers[at] = (uint32_t)number + 1;
  return number;
}

size_t name_memo_find(struct name_memo *memo, const struct name_table *table,
                      const struct token *token) {
  const size_t known = recalled(memo, token);
  return known != NONE ? known
                       : remember(table->arena, memo, token, name_table_find(table, token->text));
}

size_t name_memo_add(struct name_memo *memo, struct name_table *table, const struct token *token) {
  const size_t known = recalled(memo, token);
  return known != NONE ? known
                       : remember(table->arena, memo, token, name_table_add(table, token->text));
}
