declare module 'platform/site' {
  export interface Image {
    id: string;
    url: string;
    srcset: string | null;
    original: string;
    position: string;
    alt: string;
    width: number | null;
    height: number | null;
  }

  export interface Item {
    id: string | null;
    type: 'page' | 'article' | 'folder' | 'archive' | 'link' | 'file' | 'image' | 'external';
    name: string;
    url: string;
    summary: string;
    date: number | null;
    tags: string[];
    image: Image | null;
    file: { mimeType: string; size: number } | null;
  }

  export interface Query {
    source?: string | null;
    kind?: string;
    order?: string;
    count?: number;
  }

  export function find(target: unknown): Item | null;
  export function currentPage(): Item | null;
  export function trail(): Item[];
  export function translated(target: unknown): Item | null;
  export function languageRoots(): Item[];
  export function list(query: Query & { tag?: string; skip?: number }): { items: Item[]; total: number };
  export function tags(query: Query): { name: string; count: number }[];
  export function hasApps(pageId: string | null): boolean;
  export function area(): 'header' | 'main' | 'aside' | 'footer';
  export function isIndexing(): boolean;
}
