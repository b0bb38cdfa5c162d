declare module '*/server/holidays' {
  export function inYear(year: number): string[];
}

declare module '*/server/schedule' {
  export function today(): string;
  export function upcoming(weekday: number, from: string, count: number): { date: string; movedFrom?: string }[];
}
