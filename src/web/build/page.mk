# Builds lpstep.html, in a folder of its own. build.sh gives ROOT, SOURCES, LIBRARIES and WEB_CC.
VERSION := $(shell sed -n 's/^AC_INIT(\[lpstep\], \[\(.*\)\])/\1/p' $(ROOT)/configure.ac)
WEB := $(ROOT)/src/web

C_FILES := $(filter-out terminal/% base/child.c base/shared_library.c,$(shell cd $(ROOT)/src && find * -name '*.c' | sort))
OBJECTS := $(C_FILES:%.c=objects/%.o)
FLAGS := $(shell emcc --cflags) -O2 -std=gnu11 -D_GNU_SOURCE -Wall -Wextra $(WERROR) \
  -I$(ROOT)/include -isystem $(LIBRARIES)/include \
  -DPACKAGE='"lpstep"' -DPACKAGE_VERSION='"$(VERSION)"' -DLESSON_FOLDER='"/lessons"' \
  -DLOCALE_FOLDER='"/locale"' -DPROGRAM_FOLDER='"/bin"' -DGLPK_LIBRARY='""' -DGLPK_LINKED -DWITHOUT_ZLIB
CATALOGUES := $(patsubst $(ROOT)/po/%.po,%.mo,$(wildcard $(ROOT)/po/*.po))
SCRIPTS := $(wildcard $(WEB)/script/*.js)

../lpstep.html: engine.js page.js worker.js $(CATALOGUES) $(wildcard $(ROOT)/lessons/*/*.md) \
  $(WEB)/page.html $(WEB)/page.css $(WEB)/build/pack.js
	node $(WEB)/build/pack.js $(ROOT) $(SOURCES) $(VERSION) $@

engine.js: $(OBJECTS) $(WEB)/build/imports.js
	emcc -O1 -g0 -o $@ $(OBJECTS) $(LIBRARIES)/libraries.a --js-library $(WEB)/build/imports.js \
	  -Wl,--strip-all -s MODULARIZE -s EXPORT_NAME=createEngine -s ENVIRONMENT=worker -s DYNAMIC_EXECUTION=0 \
	  -s ALLOW_MEMORY_GROWTH -s MAXIMUM_MEMORY=1GB -s INITIAL_MEMORY=32MB -s ASSERTIONS=0 \
	  -s EXPORTED_FUNCTIONS=_web_request,_malloc,_free -s EXPORTED_RUNTIME_METHODS=FS,allocateUTF8
	esbuild --minify-whitespace --log-level=warning --allow-overwrite --outfile=$@ $@

page.js worker.js: %.js: $(SCRIPTS)
	esbuild --bundle --log-level=warning --charset=utf8 --outfile=$@ $(WEB)/script/$@

%.mo: $(ROOT)/po/%.po
	msgfmt -o $@ $<

# Code that is mostly words is made small rather than quick, to keep the page under 2 MB.
$(foreach folder,commands explain lesson read tutor,$(filter objects/$(folder)/%,$(OBJECTS))): FLAGS += -Oz

objects/%.o: $(ROOT)/src/%.c $(LIBRARIES)/libraries.a
	mkdir -p $(@D)
	$(WEB_CC) $(FLAGS) -MMD -MP -c $< -o $@

-include $(OBJECTS:.o=.d)
.DELETE_ON_ERROR:
