/** Backs `Emittery.isDebugEnabled`. */
export const debugging: { everywhere: boolean } = { everywhere: false };

export function isDebugEnabled(): boolean {
  const requested = (globalThis as { process?: { env?: { DEBUG?: string } } }).process?.env?.DEBUG;
  return debugging.everywhere || requested === 'emittery' || requested === '*';
}

function serialise(data: unknown): string {
  try {
    return JSON.stringify(data);
  } catch {
    return `Object with the following keys failed to stringify: ${Object.keys(data as object).join()}`;
  }
}

/** The default logger, in the original's format. */
export function logToConsole(
  type: string,
  debugName: string,
  name?: PropertyKey,
  data?: unknown,
): void {
  const now = new Date();
  const time = `${[now.getHours(), now.getMinutes(), now.getSeconds()].join(':')}.${now.getMilliseconds()}`;
  console.log(
    `[${time}][emittery:${type}][${debugName}] Event Name: ${String(name)}\n\tdata: ${serialise(data)}`,
  );
}
