AC_INIT([lpstep], [0.1])
AC_CONFIG_SRCDIR([src/terminal/main.c])
AC_CONFIG_AUX_DIR([.aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AM_PROG_AR
AC_PROG_RANLIB

# LPSTEP_NEED(header, library, function, Debian package)
AC_DEFUN([LPSTEP_NEED], [
  AC_CHECK_HEADER([$1], [], [AC_MSG_ERROR([$1 is missing; on Debian it is in $4])], [AC_INCLUDES_DEFAULT])
  AC_SEARCH_LIBS([$3], [$2], [], [AC_MSG_ERROR([lib$2 is missing; on Debian it is in $4])])])
AC_SEARCH_LIBS([hypot], [m])
LPSTEP_NEED([gmp.h], [gmp], [__gmpq_init], [libgmp-dev])
LPSTEP_NEED([mpfr.h], [mpfr], [mpfr_get_q], [libmpfr-dev])
LPSTEP_NEED([uniwidth.h], [unistring], [u8_width], [libunistring-dev])
LPSTEP_NEED([zlib.h], [z], [inflate], [zlib1g-dev])
LPSTEP_NEED([readline/readline.h], [readline], [readline], [libreadline-dev])

# libedit goes by Readline's name on macOS and some BSDs, and has only a part of it.
m4_foreach_w([lpstep_function], [rl_callback_handler_install rl_callback_read_char
    rl_callback_handler_remove rl_callback_sigcleanup rl_check_signals rl_free_line_state rl_crlf
    rl_set_keyboard_input_timeout append_history history_truncate_file],
  [AC_CHECK_FUNC(lpstep_function, [], [readline_lacks="$readline_lacks lpstep_function"])
])
AC_CHECK_DECL([rl_check_signals], [], [readline_lacks="$readline_lacks (its header)"],
  [[#include <stdio.h>
#include <readline/readline.h>]])
AS_IF([test -n "$readline_lacks"], [AC_MSG_ERROR([lpstep needs GNU Readline 8 or later.
What was found is libedit, or an older Readline. It lacks:$readline_lacks
Install GNU Readline, and give its folders in CPPFLAGS and LDFLAGS: see README.md.])])

AC_CHECK_PROG([MSGFMT], [msgfmt], [msgfmt])
AS_IF([test -z "$MSGFMT"], [AC_MSG_ERROR([msgfmt is missing; on Debian it is in gettext])])

# LPSTEP_OPTIONAL(option, name, header, call, library, its file, Debian package)
# Such a library is opened at run time, by the name under which a program linked with it would find it.
AC_DEFUN([LPSTEP_OPTIONAL], [
  AC_ARG_WITH([$1], [AS_HELP_STRING([--without-$1], [solve large models without $2's guess, more slowly])])
  AS_IF([test "$with_$1" != no], [
    AC_MSG_CHECKING([for $2])
    other_libs=$LIBS LIBS="$5 $LIBS" found=no
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <$3>]], [[return $4;]])],
      [found=`$OBJDUMP -p conftest$EXEEXT | grep -o '[[^ ]]*$6[[^ ]]*' | head -n 1`])
    LIBS=$other_libs
    AC_MSG_RESULT([${found:=no}])
    AS_IF([test "$found" != no], [AC_DEFINE_UNQUOTED(m4_toupper([$1])[_LIBRARY], ["$found"])],
      [test "$with_$1" = yes], [AC_MSG_ERROR([$2 is missing; on Debian it is in $7])],
      [AC_MSG_WARN([$2 is missing, so large models will be slower; on Debian it is in $7])])])])
AC_SEARCH_LIBS([dlopen], [dl])
AC_CHECK_TOOL([OBJDUMP], [objdump], [false])
LPSTEP_OPTIONAL([glpk], [GLPK], [glpk.h], [glp_get_it_cnt(glp_create_prob())], [-lglpk], [libglpk],
  [libglpk-dev])
LPSTEP_OPTIONAL([clp], [Clp], [coin/Clp_C_Interface.h], [Clp_status(Clp_newModel())], [-lClp], [libClp],
  [coinor-libclp-dev])

AC_CHECK_LIB([cmocka], [_cmocka_run_group_tests], [have_cmocka=yes], [have_cmocka=no])
AM_CONDITIONAL([HAVE_CMOCKA], [test "$have_cmocka" = yes])
AS_IF([test "$have_cmocka" = no], [AC_MSG_WARN([cmocka is missing, so make check skips the unit tests])])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make every compiler warning an error])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

# The program in a build folder finds the lessons beside itself.
AC_CONFIG_COMMANDS([lessons], [test -e lessons || ln -s "$srcdir/lessons" lessons])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
