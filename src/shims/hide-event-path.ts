// When @actions/github is imported, it parses the event's file twice, which is slow for a large
// event. If the file is missing, it says so on stdout, where a script expects only the token.
// The variable is therefore hidden during that import.

const eventPath = process.env.GITHUB_EVENT_PATH;
delete process.env.GITHUB_EVENT_PATH;

export function restoreEventPath(): void {
  if (eventPath !== undefined) process.env.GITHUB_EVENT_PATH = eventPath;
}
