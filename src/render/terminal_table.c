/* Tables as aligned text. One that is too wide is first set tighter, then split by columns. */
#include "lpstep/base/sizes.h"
#include "lpstep/render/terminal.h"

#include <string.h>

enum { INDENT = 2, NARROWEST_PROSE = 16 };

struct layout {
  const struct table *table;
  const struct terminal *terminal;
  struct arena *arena;
  const char **texts; /* by row, then column */
  size_t *widths;
  size_t gap;   /* between columns, beyond the space that each cell keeps on its right */
  size_t first; /* the first column of the part being set, after the repeated ones */
};

static const char *text_at(const struct layout *layout, size_t row, size_t column) {
  return layout->texts[row * layout->table->column_count + column];
}

/* A closing mark takes the place of the space after the cell, so that digits stay in line. */
static const char *cell_text(const struct layout *layout, struct cell cell) {
  const struct terminal *terminal = layout->terminal;
  struct arena *arena = layout->arena;
  const char *text = terminal_phrase(arena, terminal, cell.text);
  if (cell.mark == MARK_PIVOT)
    return arena_format(
        arena, layout->table->kind == TABLE_EQUATIONS ? "%s " : "%s",
        terminal_paint(arena, terminal, "1;7;33", arena_format(arena, "[%s]", text)));
  if (cell.mark == MARK_FAULT)
    return arena_format(arena, layout->table->kind == TABLE_EQUATIONS ? "%s " : "%s",
                        terminal_paint(arena, terminal, "1;31", arena_format(arena, "%s!", text)));
  if (cell.mark == MARK_CHOSEN)
    text = terminal_paint(arena, terminal, "33", text);
  return *text ? arena_format(arena, "%s ", text) : "";
}

static struct layout measure(struct arena *arena, const struct terminal *terminal,
                             const struct table *table) {
  const size_t columns = table->column_count;
  struct layout layout = {table,
                          terminal,
                          arena,
                          NEW(arena, const char *, table->row_count *columns),
                          NEW(arena, size_t, columns),
                          table->kind == TABLE_GRID ? 2 : 0,
                          0};
  for (size_t r = 0; r < table->row_count; r++)
    for (size_t c = 0; c < columns; c++) {
      const char *text = layout.texts[r * columns + c] =
          cell_text(&layout, table->rows[r].cells[c]);
      layout.widths[c] = larger_size(layout.widths[c], terminal_width(text));
    }
  return layout;
}

static bool is_ruled(const struct layout *layout, size_t column) {
  const struct table_column *columns = layout->table->columns;
  return columns[column].rule_before ||
         (column > 0 && column == layout->first && columns[0].repeated);
}

static size_t space_before(const struct layout *layout, size_t column) {
  if (is_ruled(layout, column))
    return 2;
  return column == 0 || layout->widths[column] == 0 ? 0 : layout->gap;
}

static bool in_part(const struct layout *layout, size_t column, size_t from, size_t to) {
  return (column >= from && column < to) ||
         (column < from && layout->table->columns[column].repeated);
}

/* Without the space after the last cell. */
static size_t part_width(const struct layout *layout, size_t from, size_t to) {
  size_t width = INDENT;
  for (size_t c = 0; c < to; c++)
    if (in_part(layout, c, from, to))
      width += space_before(layout, c) + layout->widths[c];
  return width;
}

static bool fits(const struct layout *layout) {
  return part_width(layout, 0, layout->table->column_count) <= layout->terminal->width;
}

static void end_line(struct text *out) {
  text_trim_end(out);
  text_add(out, "\n");
}

static void add_rule(struct text *out, const struct layout *layout, size_t from, size_t to) {
  const bool ascii = layout->terminal->ascii;
  struct text rule = {.arena = layout->arena};
  for (size_t c = 0; c < to; c++) {
    if (!in_part(layout, c, from, to))
      continue;
    size_t length = space_before(layout, c) + layout->widths[c];
    if (is_ruled(layout, c)) {
      text_add(&rule, ascii ? "+" : "┼");
      length--;
    }
    text_add_repeated(&rule, ascii ? "-" : "─", length);
  }
  text_add_repeated(out, " ", INDENT);
  text_add(out, terminal_paint(layout->arena, layout->terminal, "2", text_string(&rule)));
  end_line(out);
}

static void add_cell(struct text *out, const struct layout *layout, size_t row, size_t column,
                     const char *text) {
  const struct table_column *format = &layout->table->columns[column];
  const bool ruled = is_ruled(layout, column) && layout->table->rows[row].kind != ROW_MARGIN;
  if (ruled)
    text_add(out, terminal_paint(layout->arena, layout->terminal, "2",
                                 layout->terminal->ascii ? "|" : "│"));
  text_add_repeated(out, " ", space_before(layout, column) - (ruled ? 1 : 0));
  const size_t width = terminal_width(text);
  const size_t padding = layout->widths[column] > width ? layout->widths[column] - width : 0;
  text_add_repeated(out, " ", format->alignment == ALIGN_RIGHT ? padding : 0);
  terminal_put(out, text);
  text_add_repeated(out, " ", format->alignment == ALIGN_RIGHT ? 0 : padding);
}

static struct words cell_lines(const struct layout *layout, size_t row, size_t column) {
  const char *text = text_at(layout, row, column);
  struct words lines = {0};
  if (!*text)
    return lines;
  if (layout->table->columns[column].wraps)
    return terminal_wrap(layout->arena, text, layout->widths[column] - 1);
  words_add(layout->arena, &lines, text);
  return lines;
}

static void add_row(struct text *out, const struct layout *lasting, size_t row, size_t from,
                    size_t to) {
  struct layout passing = *lasting; /* a long table must not keep what each row was set with */
  passing.arena = arena_new();
  const struct layout *layout = &passing;
  struct words *lines = NEW(layout->arena, struct words, to);
  size_t height = layout->table->rows[row].kind == ROW_MARGIN ? 0 : 1;
  for (size_t c = 0; c < to; c++)
    if (in_part(layout, c, from, to)) {
      lines[c] = cell_lines(layout, row, c);
      height = larger_size(height, lines[c].count);
    }
  for (size_t line = 0; line < height; line++) {
    text_add_repeated(out, " ", INDENT);
    for (size_t c = 0; c < to; c++)
      if (in_part(layout, c, from, to))
        add_cell(out, layout, row, c, line < lines[c].count ? lines[c].items[line] : "");
    end_line(out);
  }
  arena_free(passing.arena);
}

/* Takes what is too much from the columns of prose, the widest first. */
static void narrow_prose(struct layout *layout) {
  while (!fits(layout)) {
    size_t *widest = NULL;
    for (size_t c = 0; c < layout->table->column_count; c++)
      if (layout->table->columns[c].wraps && layout->widths[c] > NARROWEST_PROSE &&
          (!widest || layout->widths[c] > *widest))
        widest = &layout->widths[c];
    if (!widest)
      return;
    *widest = *widest > layout->terminal->width ? layout->terminal->width : *widest - 1;
  }
}

/* Equations that cannot line up are written one by one, each over as many lines as it needs. */
static void add_loose_equations(struct text *out, const struct layout *layout) {
  for (size_t r = 0; r < layout->table->row_count; r++) {
    struct text row = {.arena = layout->arena};
    for (size_t c = 0; c < layout->table->column_count; c++) {
      text_add(&row, text_at(layout, r, c));
      text_add(&row, row.length > 0 && !text_ends(row.bytes, " ") ? " " : "");
    }
    if (row.length == 0 || layout->table->rows[r].kind == ROW_MARGIN)
      continue;
    const struct words lines =
        terminal_wrap(layout->arena, row.bytes, layout->terminal->width - 3UL * INDENT);
    for (size_t i = 0; i < lines.count; i++) {
      text_add_repeated(out, " ", i == 0 ? INDENT : 3 * INDENT);
      terminal_put(out, lines.items[i]);
      end_line(out);
    }
  }
}

/* A part has the repeated columns, one more, and then as many as fit. */
static size_t end_of_part(const struct layout *layout, size_t from) {
  const struct table *table = layout->table;
  size_t to = from;
  while (to < table->column_count && table->columns[to].repeated)
    to++;
  if (to < table->column_count)
    to++;
  const size_t least = to;
  while (to < table->column_count && part_width(layout, from, to + 1) <= layout->terminal->width)
    to++;
  return table_cut_before(table, least, to);
}

static void add_grid(struct text *out, const struct terminal *terminal, const struct table *table) {
  struct layout layout = measure(out->arena, terminal, table);
  narrow_prose(&layout);
  while (!fits(&layout) && layout.gap > 0)
    layout.gap--;
  if (!fits(&layout) && table->kind == TABLE_EQUATIONS) {
    add_loose_equations(out, &layout);
    return;
  }
  if (!fits(&layout))
    layout.gap = 1;
  for (size_t from = 0, to = 0; from < table->column_count; from = to) {
    layout.first = from;
    to = end_of_part(&layout, from);
    text_add(out, from > 0 ? "\n" : "");
    for (size_t r = 0; r < table->row_count; r++) {
      if (table->rows[r].rule_above)
        add_rule(out, &layout, from, to);
      add_row(out, &layout, r, from, to);
    }
  }
}

void terminal_table(struct text *out, const struct terminal *terminal, const struct table *table) {
  if (table->kind != TABLE_BOXES)
    add_grid(out, terminal, table);
  else if (!terminal_boxes(out, terminal, table))
    add_grid(out, terminal, table_without_boxes(out->arena, table));
}
