# Records one call of rustc: its folder, its arguments, and the variables that Cargo added or changed. The arguments are
# rustc's command line. `writes` is `all`, `stubs`, or `amendment` for the call as the user's wrappers passed it on.
# Exits with 9 if rustc must run. Otherwise stubs stand for its outputs, and it prints the path of one that is a program.

function escaped(text) {
  gsub(/%/, "%25", text)
  gsub(/\n/, "%0A", text)
  return text
}

function read_arguments(    i, line, path) {
  for (i = 1; i < ARGC; i++) {
    if (ARGV[i] !~ /^@/) words[++count] = ARGV[i]
    else {
      path = substr(ARGV[i], 2)
      while ((getline line < path) > 0) words[++count] = line
      close(path)
      # A file that holds the whole command line is Cargo's, and is gone afterwards.
      if (ARGC > 4) inputs = inputs " " dep_info_path(path)
    }
  }
  for (i = 1; i <= count; i++) {
    if (words[i] == "--crate-name") crate = words[i + 1]
    else if (words[i] == "--out-dir") out_dir = words[i + 1]
    else if (words[i] == "--crate-type") types[words[i + 1]] = 1
    else if (words[i] ~ /^extra-filename=/) extra = substr(words[i], 16)
    else if (words[i] ~ /^--emit=dep-info,/) emit = words[i]
    else if (root == "" && crate != "" && words[i] ~ /^[^-].*\.rs$/) root = words[i]
  }
}

function is_from_cargo(name) {
  if (name ~ /^(KILN_(INHERITED|RECORDER)_.*|CARGO_MAKEFLAGS|PWD|OLDPWD|SHLVL|_|AWKPATH|AWKLIBPATH)$/) return 0
  return !(("KILN_INHERITED_" name) in ENVIRON) || ENVIRON["KILN_INHERITED_" name] "" != ENVIRON[name] ""
}

# What a wrapper adds may be a secret of its own, so only the name is kept.
function write_record(path,    i, name, line, known) {
  if (writes == "amendment") {
    while ((getline line < path) > 0) if (line ~ /^variable /) known[line] = 1
    close(path)
  }
  print "folder " escaped(ENVIRON["KILN_RECORDER_CWD"]) > path
  for (i = 1; i <= count; i++) print "argument " escaped(words[i]) > path
  for (line in known) print line > path
  for (name in ENVIRON) {
    if (!is_from_cargo(name)) continue
    line = "variable " escaped(name "=" ENVIRON[name])
    if (writes != "amendment") print line > path
    else if (!(line in known)) print "withheld " escaped(name) > path
  }
  close(path)
}

function dep_info_path(path,    parts, total, i) {
  total = split(path, parts, / /)
  path = parts[1]
  for (i = 2; i <= total; i++) path = path "\\ " parts[i]
  return path
}

function exists(path,    line, status) {
  status = (getline line < path)
  close(path)
  return status >= 0
}

function variable_dependency(name) {
  return "# env-dep:" name ((name in ENVIRON) ? "=" ENVIRON[name] : "")
}

# The sources are left out, since no edit to them changes the record. A manifest above may be the workspace's.
function write_dep_info(path,    folder, choice) {
  folder = ENVIRON["CARGO_MANIFEST_DIR"]
  choice = "KILN_RECORDER_CHOICE"
  if (root ~ /^\// && (exists(folder "/.cargo-ok") || exists(folder "/.cargo-checksum.json"))) {
    choice = choice "_" ENVIRON["CARGO_PKG_NAME"]
    gsub(/-/, "_", choice)
  }
  do {
    if (exists(folder "/Cargo.toml")) inputs = inputs " " dep_info_path(folder "/Cargo.toml")
  } while (sub(/\/[^\/]*$/, "", folder))
  print "unit:" inputs "\n\n" variable_dependency("KILN_RECORDER_STAMP") "\n" variable_dependency(choice) > path
}

function write_stubs(stem,    library) {
  write_dep_info(out_dir "/" stem ".d")
  library = out_dir "/lib" stem
  if (emit ~ /metadata/) printf "" > (library ".rmeta")
  if (emit !~ /link/) return
  if ("bin" in types) {
    print "#!/bin/sh\necho cargo:rerun-if-changed=Cargo.toml" > (out_dir "/" stem)
    print out_dir "/" stem
  } else printf "" > (library (("proc-macro" in types) ? ENVIRON["KILN_RECORDER_LIBRARY_SUFFIX"] : ".rlib"))
}

BEGIN {
  read_arguments()
  # Cargo's questions name no output, and the probes of build scripts run in the environment of one.
  is_probe = ("NUM_JOBS" in ENVIRON) && ("CARGO_CFG_TARGET_ARCH" in ENVIRON) && ENVIRON["CARGO_CFG_TARGET_ARCH"] != ""
  if (emit == "" || out_dir == "" || is_probe) exit 9
  is_script = crate ~ /^build_script_/ && ("bin" in types) && emit ~ /link/
  if (writes != "stubs") write_record(out_dir "/" (is_script ? "build-script" : crate extra) ".unit")
  if (emit ~ /link/ && ENVIRON["KILN_RECORDER_IS_INERT"] == "") exit 9
  if (writes != "amendment") write_stubs(crate extra)
  exit 0
}
