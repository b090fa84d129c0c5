/** A refusal that GitHub would give too, and that a client may well provoke and handle. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors?: object[],
  ) {
    super(message);
  }
}

/** A request that no correct client sends. It fails the test, whatever the client makes of the answer. */
export class Violation extends ApiError {}

export function validationFailed(resource: string, detail: { field?: string; code?: string; message?: string }) {
  return new ApiError(422, 'Validation Failed', [{ resource, code: 'custom', ...detail }]);
}

export function notAccessible(): ApiError {
  return new ApiError(403, 'Resource not accessible by integration');
}

export function found<T>(value: T | undefined | false, message = 'Not Found'): T {
  if (value === undefined || value === false) throw new ApiError(404, message);
  return value;
}
