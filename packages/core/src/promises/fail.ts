/** Ends a call with an error, as its method would: an `async` one rejects, and any other throws. */
export function failCall(isAsync: boolean, error: unknown): Promise<never> {
  if (isAsync) return Promise.reject(error);
  throw error;
}
