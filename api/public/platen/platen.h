/* Platen's C API. docs/api.md is its manual.
 *
 * Text is UTF-8. No function lets an exception out, and each takes NULL for any pointer. A workspace, a template, a
 * target and a job may be used by many threads at once, and a printer by one at a time. All may be freed in any order.
 */
#ifndef PLATEN_H
#define PLATEN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct platen_workspace platen_workspace; /* Where files and fonts come from. */
typedef struct platen_template platen_template;
typedef struct platen_target platen_target;   /* A printer model. */
typedef struct platen_result platen_result;   /* Bytes, diagnostics or both. */
typedef struct platen_job platen_job;         /* All that is to be printed, ready to send. */
typedef struct platen_printer platen_printer; /* A printer at the other end of a link. */

/* For platen_workspace_new. A function fails if it is given a flag that is not its own. */
enum { PLATEN_NO_SYSTEM_FONTS = 0x10000, PLATEN_NO_DISK = 0x20000 };

/* For platen_compile, platen_preview and platen_job_compile. */
enum {
  PLATEN_NATIVE = 1,
  PLATEN_NO_TILES = 2,
  PLATEN_BOX_MISSING_GLYPHS = 4,
  PLATEN_DENY_WARNINGS = 8,
  PLATEN_CSV = 16,
  PLATEN_SAFE = 32,
  PLATEN_DRAFT = 64,
  PLATEN_STORED = 128
};

/* For platen_preview. */
enum { PLATEN_PNG, PLATEN_PBM, PLATEN_TEXT };

/* For platen_printer_print: send nothing but the job; print whatever labels the printer holds; store only
 * the pictures that it lacks; send nothing to a printer that will not confirm the job. */
enum {
  PLATEN_NO_STATUS = 0x100,
  PLATEN_ANY_LABEL = 0x200,
  PLATEN_IF_MISSING = 0x400,
  PLATEN_REQUIRE_CONFIRMATION = 0x800
};

/* What a printer reports, as bits. Later releases may add to these. */
enum {
  PLATEN_OFFLINE = 1,
  PLATEN_COVER_OPEN = 2,
  PLATEN_PAPER_OUT = 4,
  PLATEN_PAPER_LOW = 8,
  PLATEN_CUTTER_ERROR = 16,
  PLATEN_OVERHEATED = 32,
  PLATEN_FAULT = 64,
  PLATEN_PRESENTER_EMPTY = 128,
  PLATEN_WRONG_PAPER = 256
};

/* What platen_printer_status gives instead of those. */
enum { PLATEN_STATUS_ERROR = -1, PLATEN_STATUS_UNKNOWN = -2 };

/* The most that is known of some bytes: they left this computer, the printer worked through them, they are on paper. */
enum { PLATEN_SENT, PLATEN_TAKEN_IN, PLATEN_PRINTED };

/* Why a job stopped. Later releases may add to these. */
enum {
  PLATEN_NO_TROUBLE,
  PLATEN_UNREACHABLE,
  PLATEN_WRONG_LABELS,
  PLATEN_NOT_READY,
  PLATEN_TIMED_OUT,
  PLATEN_LINK_LOST,
  PLATEN_CANCELLED,
  PLATEN_NOT_STORED,
  PLATEN_UNCONFIRMED
};

/* How far a job has got. Finished bytes have no records. Later releases may add members at its end. */
typedef struct platen_progress {
  uint64_t job_bytes, sent_bytes, confirmed_bytes;
  int64_t job_records, sent_records, confirmed_records;
  int assurance; /* Of what is confirmed. PLATEN_SENT: this printer, on this link, confirms nothing. */
  int trouble;   /* These two are set only at the end. */
  int conditions;
} platen_progress;

/* Is called before a job's first byte, and then every few milliseconds. Anything but 0 cancels the job, which stops at
 * the end of the command in hand. */
typedef int (*platen_progress_callback)(void* context, const platen_progress* progress);

/* A link that the caller supplies. Each moves at most `size` bytes, waits at most `wait_ms`, and returns how many it
 * moved: 0 if none in time, or -1 if the link is lost. */
typedef ptrdiff_t (*platen_write_callback)(void* context, const unsigned char* bytes, size_t size, int wait_ms);
typedef ptrdiff_t (*platen_read_callback)(void* context, unsigned char* bytes, size_t size, int wait_ms);

/* What else such a link may be asked, or told. It answers 0 to whatever it does not know. It may be given no bytes to
 * write, which fails if it has been lost. */
enum {
  PLATEN_LINK_IS_SHARED,  /* 1 if it takes bytes even while the printer serves another sender, as a network's does. */
  PLATEN_LINK_HAS_CLOSED, /* 1 if the printer has ended its side, and all that it sent has been read. */
  PLATEN_LINK_UNSENT,     /* How many of the bytes that it took are not known to have left. */
  PLATEN_LINK_HELD_BACK,  /* How many of those surely have not. */
  PLATEN_LINK_FINISH,     /* End our side, after what has been written. */
  PLATEN_LINK_OBEY_XOFF,  /* As at the start. */
  PLATEN_LINK_PASS_XOFF,  /* What is written from now on goes despite an XOFF, being a status query. */
  PLATEN_LINK_FORGET_XOFF /* The last one was part of an answer. */
};
typedef size_t (*platen_control_callback)(void* context, int request);

/* Later releases may add members at its end. */
typedef struct platen_diagnostic {
  int is_error;
  const char* file; /* Never NULL, but may be empty. */
  int line;         /* From 1; 0 when there is none. */
  int column;
  const char* message;
  const char* text;   /* All of it, as the command line shows it. */
  const char* record; /* Such as "record 3 (<data>:4)" when the data has many; otherwise empty. */
} platen_diagnostic;

const char* platen_version(void);

/* The id of built-in model number `index`, from 0; NULL after the last. */
const char* platen_target_id(size_t index);

/* With `root`, no path in a template may leave that folder. With `font_dir`, fonts are looked for there too. */
platen_workspace* platen_workspace_new(unsigned flags, const char* root, const char* font_dir);
/* The same from `options`: names and values by turns, and then NULL. The names are "root", and any number of
 * "font-dir", "include-dir" and "profile-dir". Returns NULL after an error, and treats `report` as platen_template_load
 * does. */
platen_workspace* platen_workspace_with(unsigned flags, const char* const* options, platen_result** report);
void platen_workspace_free(platen_workspace* workspace);

/* Makes `path` read as these bytes, which are copied. Returns 0 if it failed. */
int platen_workspace_provide(platen_workspace* workspace, const char* path, const void* bytes, size_t size);

/* These two return NULL after an error. If `report` is not NULL it gets the diagnostics, and is the caller's to free.
 * A NULL workspace is a default one. */
platen_template* platen_template_load(const platen_workspace* workspace, const char* path, platen_result** report);
platen_target* platen_target_load(const platen_workspace* workspace, const char* id_or_path, const char* paper,
                                  platen_result** report);
/* A new target like `target`, whose jobs also set a label printer's "darkness", "speed", "sensing" or "finish" to
 * `value`, written as for the flag of that name. It is an error if the model cannot. */
platen_target* platen_target_with(const platen_target* target, const char* option, const char* value,
                                  platen_result** report);
/* The same template as a new handle, with one more option. `name` and `value` are as on the command line: "locale",
 * "document", "missing-glyph", "serial", "sheet", "hidden-rows", "totals", "header-line", "data-format", "delimiter",
 * "decimal" or "encoding". */
platen_template* platen_template_with(const platen_template* source, const char* name, const char* value,
                                      platen_result** report);
/* The result's JSON has what `platen targets ID --json` gives. */
platen_result* platen_target_describe(const platen_target* target);
/* The head's width in dots; 0 for NULL. */
int platen_target_width(const platen_target* target);
/* The model's id, until the target is freed; empty for NULL. */
const char* platen_target_name(const platen_target* target);
void platen_template_free(platen_template* source);
void platen_target_free(platen_target* target);

/* `data` is JSON, JSON Lines, the bytes of an .xlsx or .ods workbook or, with PLATEN_CSV, CSV; NULL is one empty
 * record. They return NULL only when memory has run out. */
platen_result* platen_compile(const platen_template* source, const char* data, size_t size, const platen_target* target,
                              unsigned flags);
platen_result* platen_preview(const platen_template* source, const char* data, size_t size, const platen_target* target,
                              unsigned flags, int format);

/* A job is a template with every record compiled and verified, or finished bytes, which are copied. These and the
 * functions that make a printer or a target return NULL after an error, and treat `report` as above. */
platen_job* platen_job_compile(const platen_template* source, const char* data, size_t size,
                               const platen_target* target, unsigned flags, platen_result** report);
platen_job* platen_job_from_bytes(const void* bytes, size_t size, const platen_target* target, platen_result** report);
/* The job that writes the template's `stored` pictures into the printer, for PLATEN_STORED to recall. Writing wears the
 * memory out, so send it only when a picture changes. platen_compile_storing gives its bytes. */
platen_job* platen_job_storing(const platen_template* source, const platen_target* target, platen_result** report);
platen_result* platen_compile_storing(const platen_template* source, const platen_target* target);
void platen_job_free(platen_job* job);

/* A printer connects when it is first asked something, and keeps that connection until a job ends or it is told to
 * disconnect. `stall_ms` is the wait to connect and for a printer that makes no progress, and `reply_ms` for an answer;
 * 0 is the default. A NULL `read` is a one-way link, and `control` may be NULL. */
platen_printer* platen_printer_open(const char* address, int stall_ms, int reply_ms, platen_result** report);
platen_printer* platen_printer_open_custom(platen_write_callback write, platen_read_callback read,
                                           platen_control_callback control, void* context, int stall_ms, int reply_ms,
                                           platen_result** report);
void platen_printer_disconnect(platen_printer* printer);
void platen_printer_free(platen_printer* printer);

/* Asks the printer what it is, in `language` alone; NULL is the default one. */
platen_target* platen_printer_identify(platen_printer* printer, const platen_workspace* workspace, const char* language,
                                       const char* paper, platen_result** report);
/* The conditions that it reports, 0 if all is well; PLATEN_STATUS_UNKNOWN if it does not answer. The report's bytes say
 * what would stop a job, if anything would. */
int platen_printer_status(platen_printer* printer, const platen_target* target, platen_result** report);
/* Checks the labels and the status, sends the job once, and waits. The result's bytes say in one line what became of
 * it. `on_progress` may be NULL. */
platen_result* platen_printer_print(platen_printer* printer, const platen_job* job, unsigned flags,
                                    platen_progress_callback on_progress, void* context);

/* What these return lasts until the result is freed. A zero byte, not counted, follows the bytes. */
int platen_result_ok(const platen_result* result);
const unsigned char* platen_result_bytes(const platen_result* result);
size_t platen_result_size(const platen_result* result);
/* Number `index`, from 0; NULL after the last. */
const platen_diagnostic* platen_result_diagnostic(const platen_result* result, size_t index);
/* How far a print got; NULL for any other result, and after a wrong argument. */
const platen_progress* platen_result_progress(const platen_result* result);
/* All but the bytes, as a JSON object, for a language that reads that more easily than structures. It has `ok`;
 * `diagnostics`, each with its `text`; and a `value`, which may be null: the statistics of a program, the sizes, text
 * and actions of a preview, a target, a status, or the outcome of a print. docs/api.md has the keys. */
const char* platen_result_json(const platen_result* result);
void platen_result_free(platen_result* result);

#ifdef __cplusplus
}
#endif

#endif
