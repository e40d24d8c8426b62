/** A version of the protocol. */
export interface Version {
  /** The number before the dot. */
  readonly major: number;
  /** The number after the dot. */
  readonly minor: number;
}

/** HTTP/0.9: a request is one line, and a reply is only its body. */
export const version0_9: Version = { major: 0, minor: 9 };
/** HTTP/1.0. */
export const version1_0: Version = { major: 1, minor: 0 };
/** HTTP/1.1. */
export const version1_1: Version = { major: 1, minor: 1 };
/** The version used when none is asked for. */
export const currentVersion: Version = version1_1;

/** The known version nearest to `version`, as one of the three constants. */
export function closestVersion({ major, minor }: Version): Version {
  return major < 1 ? version0_9 : major === 1 && minor < 1 ? version1_0 : version1_1;
}

/** `1.1`, for example. */
export function versionNumber({ major, minor }: Version): string {
  return `${major}.${minor}`;
}
