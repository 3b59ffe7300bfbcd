/** Expects output on the console, and returns the mock that records it. */
export const quietConsole = (method: 'warn' | 'error') =>
  jest.spyOn(console, method).mockImplementation(() => {});
