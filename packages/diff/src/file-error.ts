const SYSTEM_ERRORS: Record<string, string | undefined> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
};

/** An error of one line that names the file and the cause. */
export function fileError(name: string | URL, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`${name}: ${SYSTEM_ERRORS[code] ?? message}`, { cause });
}
