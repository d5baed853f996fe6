/* Respells the symbols and letters of Unicode in plain characters. */
#include "lpstep/read/pasted/plain_text.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>

static const char *const spellings[][2] = {
    {"≤≦⩽≼⪯\uF0A3", "<="},
    {"≥≧⩾≽⪰\uF0B3", ">="},
    {"−–—‐‑‒﹣\uF02D", "-"},
    {"\uF02B", "+"},
    {"\uF03D≔", "="},
    {"·⋅∗∙", "*"},
    {"÷⁄∕", "/"},
    {"√", " sqrt"},
    {"→⟶⇒➔⇾", "→"},
    {"…⋯", "…"},
    {"•◦▪▫‣●○■□➢►\uF0B7\uF0A7①②③④⑤⑥⑦⑧⑨⑩❶❷❸❹❺❻❼❽❾❿", "•"},
    {"\u200B\u200C\u200D\u2060\u2061\uFEFF\u00AD\u200E\u200F", ""},
    {"\u2062", "*"},
    {"\u2028\u2029", "\n"},
    {"⎧⎨⎩⎪", " "},
    {"′’", "'"},
    {"″", "''"},
    {"₊", "+"},
    {"∣", "|"},
    {"“”", "\""}};

static const char superscripts[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";

void respell(struct respeller *respeller, size_t length, const char *plain) {
  const size_t from = respeller->at - (length == 0 && respeller->at > 0);
  for (size_t count = respeller->out.length, k = 0; plain[k]; k++)
    PUSH(respeller->out.arena, respeller->origins, count,
         (struct span){from, respeller->at + length});
  text_add(&respeller->out, plain);
  respeller->at += length;
}

static const char *normal_form(struct arena *arena, uninorm_t form, const char *text,
                               size_t length) {
  size_t size = 0;
  uint8_t *normal = u8_normalize(form, (const uint8_t *)text, length, NULL, &size);
  const char *copy =
      arena_substring(arena, normal ? (const char *)normal : text, normal ? size : length);
  free(normal);
  return copy;
}

/* The character here, with any accents that are written after it. */
static const char *character_here(const struct respeller *respeller) {
  const uint8_t *text = (const uint8_t *)respeller->text + respeller->at;
  ucs4_t character = 0;
  size_t length = (size_t)u8_strmblen(text);
  while (text[length] >= 0x80 && u8_strmbtouc(&character, text + length) > 0 &&
         uc_is_property_combining(character))
    length += (size_t)u8_strmblen(text + length);
  return arena_substring(respeller->out.arena, (const char *)text, length);
}

static void respell_exponent(struct respeller *respeller) {
  respell(respeller, 0, "^(");
  for (const char *one; respeller->at < respeller->end && *(one = character_here(respeller)) &&
                        strstr(superscripts, one);)
    respell(respeller, strlen(one),
            text_equal(one, "⁻")
                ? "-"
                : normal_form(respeller->out.arena, UNINORM_NFKC, one, strlen(one)));
  respell(respeller, 0, ")");
}

void respell_fraction(struct respeller *respeller, size_t length, const char *fraction) {
  struct text *out = &respeller->out;
  const char *text = text_string(out);
  const size_t end = out->length - (out->length > 0 && text[out->length - 1] == ' ');
  size_t begin = end;
  while (begin > 0 && is_digit(text[begin - 1]))
    begin--;
  const bool mixed = begin < end && (begin == 0 || strchr(" \t\n+-=<>(:", text[begin - 1]));
  const char *whole =
      mixed ? arena_format(out->arena, "%.*s+", (int)(end - begin), text + begin) : "";
  if (mixed) {
    const size_t from = respeller->origins[begin].begin;
    length += respeller->at - from;
    respeller->at = from;
    out->length = begin;
  }
  respell(respeller, length, arena_format(out->arena, "(%s%s)", whole, fraction));
}

/* ½, or ¹⁄₂ in three characters or more, as "1/2" and its length; else NULL. */
static const char *fraction_here(const struct respeller *respeller, size_t *length) {
  struct text fraction = {.arena = respeller->out.arena};
  const char *text = respeller->text + respeller->at;
  for (*length = 0; (unsigned char)text[*length] >= 0x80 && fraction.length < 9;) {
    const size_t size = (size_t)u8_strmblen((const uint8_t *)text + *length);
    const char *plain = normal_form(fraction.arena, UNINORM_NFKC, text + *length, size);
    if (!is_digit(*plain) && !(*length > 0 && text_equal(plain, "⁄")))
      break;
    text_add(&fraction, plain);
    *length += size;
  }
  const char *all = text_string(&fraction), *bar = strstr(all, "⁄");
  return bar && is_digit(bar[strlen("⁄")])
             ? arena_format(fraction.arena, "%.*s/%s", (int)(bar - all), all, bar + strlen("⁄"))
             : NULL;
}

/* A Cyrillic х that stands alone is the x that it looks like. */
static bool is_lone_kha(const struct respeller *respeller, const char *one) {
  const unsigned char *text = (const unsigned char *)respeller->text + respeller->at;
  return (text_equal(one, "х") || text_equal(one, "Х")) && (text[2] | 1) != 0xD1 &&
         (respeller->at < 2 || (text[-2] | 1) != 0xD1);
}

static void respell_character(struct respeller *respeller) {
  struct arena *arena = respeller->out.arena;
  const char *one = character_here(respeller);
  const size_t length = strlen(one);
  if (length <= 1) {
    respell(respeller, length, one);
    return;
  }
  for (size_t k = 0; k < COUNT_OF(spellings); k++)
    if (strstr(spellings[k][0], one)) {
      respell(respeller, length, spellings[k][1]);
      return;
    }
  /* Compatibility forms: mathematical and full-width letters, subscripts, fractions, spaces. */
  const char *plain = normal_form(arena, UNINORM_NFKC, one, length);
  size_t taken = 0;
  const char *fraction = fraction_here(respeller, &taken);
  if (fraction)
    respell_fraction(respeller, taken, fraction);
  else if (strstr(superscripts, one))
    respell_exponent(respeller);
  else if (is_lone_kha(respeller, one))
    respell(respeller, length, text_equal(one, "х") ? "x" : "X");
  else
    respell(respeller, length, strstr("ᵢⱼₖₙ", one) ? arena_format(arena, "_%s", plain) : plain);
}

void respell_until(struct respeller *respeller, size_t end) {
  const size_t outer = respeller->end;
  respeller->end = end;
  while (respeller->at < end) {
    const char *text = respeller->text + respeller->at;
    size_t kept = *text == '#' ? strcspn(text, "\n") : 0;
    if (*text == '"' && text[1 + strcspn(text + 1, "\"\n")] == '"')
      kept = 2 + strcspn(text + 1, "\"");
    if (kept > 0) /* a comment or a quoted name stays as it is */
      respell(respeller, kept, arena_substring(respeller->out.arena, text, kept));
    else if (!respell_markdown(respeller) && !respell_latex(respeller))
      respell_character(respeller);
  }
  respeller->end = outer;
}

struct plain_text plain_text_of(struct arena *arena, const char *text, struct span span) {
  const char *part = text ? text + span.begin : "";
  if (part[span.end - span.begin])
    part = arena_substring(arena, part, span.end - span.begin);
  const size_t unmarked = strcspn(part, "\\$&{}~`");
  size_t length = 0;
  while (length < unmarked && (unsigned char)part[length] < 0x80)
    length++;
  if (!part[length] && !strstr(part, "**"))
    return (struct plain_text){part, length, NULL, span.begin};
  struct respeller respeller = {{.arena = arena}, .text = part};
  respell_until(&respeller, strlen(part));
  respell(&respeller, 0, " ");
  return (struct plain_text){respeller.out.bytes, respeller.out.length, respeller.origins,
                             span.begin};
}

struct span plain_origin(const struct plain_text *plain, struct span span) {
  if (plain->origins && span.begin == span.end)
    span.begin = span.end = span.end > 0 ? plain->origins[span.end - 1].end : 0;
  else if (plain->origins)
    span = (struct span){plain->origins[span.begin].begin, plain->origins[span.end - 1].end};
  return (struct span){plain->begin + span.begin, plain->begin + span.end};
}
