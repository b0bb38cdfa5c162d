interface Window {
  /** The modules of each library that the page has loaded, by the library's name. */
  platformLibraries: Record<string, Record<string, unknown>>;
  sv: Record<string, unknown>;
  define(...parts: any[]): void;
}
