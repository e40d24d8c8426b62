import { fromBoolean, ignored, onTexts, type Value } from "../language/values.ts";

/** The ARCH_OS forms of the targets that have older names. */
const oldNames: Readonly<Record<string, string>> = {
  LINUXLIBC6: "I386_LINUX",
  NT386: "I386_NT",
  FreeBSD4: "I386_FREEBSD",
  SOLgnu: "SPARC32_SOLARIS",
  SOLsun: "SPARC32_SOLARIS",
};

/** The C libraries that an m3makefile may ask after. Nothing is linked, so all are there. */
const systemLibraries =
  "LIBC LEX-YACC FLEX-BISON POSTGRES95 MYSQL OPENGL ODBC MOTIF TCP X11 MPFR EXPAT".split(" ");

const systems = [
  "Cygwin",
  "Darwin",
  "FreeBSD",
  "Interix",
  "Linux",
  "NetBSD",
  "NT",
  "OpenBSD",
  "Solaris",
];

/** No file is ever found here. Scripts only build the names of tools and install folders from it. */
export const installRoot = "/<cm3>";

/** The variables and procedures that a CM3 installation for `target` gives every m3makefile. */
export function configuration(target: string): Record<string, Value> {
  const [architecture = "", os = ""] = (
    Object.hasOwn(oldNames, target) ? oldNames[target]! : target
  ).split("_");
  const osType = os === "NT" || os === "MINGW" ? "WIN32" : "POSIX";
  const values: Record<string, Value> = {
    TARGET: target,
    HOST: target,
    BUILD_DIR: target,
    DEFAULT_BUILD_DIR: target,
    TARGET_ARCH: architecture,
    TARGET_OS: os,
    OS_TYPE: osType,
    HOST_OS_TYPE: osType,
    WORD_SIZE: /64|^ALPHA$/.test(architecture) ? "64BITS" : "32BITS",
    TARGET_ENDIAN: /^(?:PPC|SPARC|PA)/.test(architecture) ? "BIG" : "LITTLE",
    NAMING_CONVENTIONS: osType === "WIN32" ? "2" : "0",
    SYSTEM_LIBS: new Map(systemLibraries.map((name) => [name, []])),
    SYSTEM_LIBORDER: [...systemLibraries],
    X11_WITH_SHARED_MEM: fromBoolean(osType === "POSIX"),
    CM3_RELEASE: "d5.11.4",
    CM3_VERSION: "051104",
    M3_BACKEND_MODE: "C",
    M3_FRONT_FLAGS: [],
    M3_OPTIONS: [],
    M3SEARCH_TABLES: "-T.M3IMPTAB",
    INSTALL_ROOT: installRoot,
    M3: `${installRoot}/bin/cm3`,
    // The mode in which templates generate their units.
    _all: "TRUE",
    VISIBLE: "",
    HIDDEN: "hidden",
    LOCAL: "local",
    IMPORTED: "",
    ...ignored(
      0,
      "configure_system_libs configure_c_compiler configure_linker configure_assembler set_config_options",
    ),
  };
  for (const folder of ["BIN", "LIB", "PKG", "DOC", "EMACS", "MAN", "HTML"]) {
    values[`${folder}_USE`] = values[`${folder}_INSTALL`] =
      `${installRoot}/${folder.toLowerCase()}`;
  }
  for (const system of systems)
    values[`Is${system}`] = values[`IsTarget${system}`] = onTexts(
      () => os === system.toUpperCase(),
    );
  for (const name of ["HasTrestle", "HasGui", "HasOpenGL", "HasCBackend", "IsNativeBuild"])
    values[name] = onTexts(() => true);
  values["IsBackendLlvm"] = onTexts(() => false);
  return values;
}
