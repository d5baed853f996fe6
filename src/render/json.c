/* Writes facts as JSON. */
#include "lpstep/render/json.h"

#include "lpstep/number/digits.h"

#include <string.h>

enum { ROUNDED_PLACES = 20 };

static void add_string(struct text *out, const char *text) {
  text_add(out, "\"");
  for (; *text; text++)
    if (*text == '"' || *text == '\\')
      text_add_format(out, "\\%c", *text);
    else if (*text == '\n')
      text_add(out, "\\n");
    else if ((unsigned char)*text < ' ')
      text_add_format(out, "\\u%04x", (unsigned)*text);
    else
      text_add_bytes(out, text, 1);
  text_add(out, "\"");
}

/* The digits after the point; in a number below 1, from the first that is not 0. */
static size_t places_of(const char *digits) {
  const char *point = strchr(digits, '.');
  if (!point)
    return 0;
  const bool is_below_one = digits + strspn(digits, "-0") == point;
  return strlen(point + 1) - (is_below_one ? strspn(point + 1, "0") : 0);
}

/* With its zeros, so that a rounded number never looks like a short exact one. */
static const char *long_decimal(struct arena *arena, const rational *value) {
  bool rounded = false;
  const char *digits = digits_decimal(arena, value, ROUNDED_PLACES, &rounded);
  const size_t places = places_of(digits);
  struct text padded = {.arena = arena};
  text_add_format(&padded, strchr(digits, '.') ? "%s" : "%s.", digits);
  text_add_repeated(&padded, "0", places < ROUNDED_PLACES ? ROUNDED_PLACES - places : 0);
  return padded.bytes;
}

static const char *number_text(struct arena *arena, const struct fact *fact) {
  if (fact->rounded)
    return long_decimal(arena, fact->number);
  return rat_sign(fact->number) == 0 ? "0" : digits_fraction(arena, fact->number);
}

void render_json(struct text *out, const struct fact *fact) {
  switch (fact->kind) {
  case FACT_NULL:
    text_add(out, "null");
    return;
  case FACT_TRUTH:
    text_add(out, fact->text);
    return;
  case FACT_COUNT:
    text_add(out, digits_fraction(out->arena, fact->number));
    return;
  case FACT_TEXT:
    add_string(out, fact->text);
    return;
  case FACT_NUMBER:
    add_string(out, number_text(out->arena, fact));
    return;
  case FACT_LIST:
  case FACT_RECORD:
    text_add(out, fact->kind == FACT_LIST ? "[" : "{");
    for (size_t i = 0; i < fact->count; i++) {
      text_add(out, i > 0 ? ", " : "");
      if (fact->kind == FACT_RECORD) {
        add_string(out, fact->items[i]->key);
        text_add(out, ": ");
      }
      render_json(out, fact->items[i]);
    }
    text_add(out, fact->kind == FACT_LIST ? "]" : "}");
  }
}
