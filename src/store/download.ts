export function download(name: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  link.download = name;
  link.click();
  // The browser may still be reading it for a while.
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}
