/* Editing a line with GNU Readline: its keys, its history and its completion. */
#ifndef LPSTEP_TERMINAL_LINE_EDITOR_H
#define LPSTEP_TERMINAL_LINE_EDITOR_H

#include "lpstep/shell/shell.h"

enum edit_end { EDIT_ENTERED, EDIT_CANCELLED, EDIT_CLOSED };

/* Reads the history. Words are completed from the shell. */
void line_editor_open(struct arena *arena, const struct shell *shell);
/* Sets *text, if it is entered: several lines if they were pasted. */
enum edit_end line_editor_read(struct arena *arena, const char *prompt, const char **text);
/* A terminal may give a paste as plain lines, and the model would be read again after each. So
   once many have come at once, the line `first` of a model is given back with those that follow it
   at once, as far as a command. */
const char *line_editor_rest_of_paste(struct arena *arena, const char *prompt, const char *first);
/* Adds each line of the text to the history, and to its file. */
void line_editor_remember(struct arena *arena, const char *text);

#endif
