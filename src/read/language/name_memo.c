/* Remembers a name's number under the number that the lexer gave to its spelling. */
#include "lpstep/read/language/name_memo.h"

#include <string.h>

static size_t look_up(struct name_memo *memo, const struct name_table *table,
                      const struct token *token, struct name_table *growing) {
  const size_t at = token->spelling;
  if (at < memo->count && memo->numbers[at] > 0)
    return memo->numbers[at] - 1;
  const size_t number =
      growing ? name_table_add(growing, token->text) : name_table_find(table, token->text);
  if (number == NONE || at == 0)
    return number;
  if (at >= memo->count) {
    uint32_t *numbers = NEW(table->arena, uint32_t, 2 * at);
    if (memo->count > 0)
      memcpy(numbers, memo->numbers, memo->count * sizeof *numbers);
    *memo = (struct name_memo){numbers, 2 * at};
  }
  memo->numbers[at] = (uint32_t)number + 1;
  return number;
}

size_t name_memo_find(struct name_memo *memo, const struct name_table *table,
                      const struct token *token) {
  return look_up(memo, table, token, NULL);
}

size_t name_memo_add(struct name_memo *memo, struct name_table *table, const struct token *token) {
  return look_up(memo, table, token, table);
}
