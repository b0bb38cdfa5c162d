// docs/forms.md describes it.
declare module 'platform/forms' {
  export type Outcome =
    'received' | 'preview' | 'unverified' | 'tooFast' | 'spent' | 'tooMany' | 'full' | 'unavailable';
  export type AnswerField = { id: string; label: string; value: string };
  export type Mail = { to: string[]; subject: string; text: string; replyTo?: string };

  export function getTicket(previous?: string): string;
  export function submit(answer: { ticket: string; fields: AnswerField[]; mail?: Mail }): Outcome;
  export function getStatus(): {
    answersUrl: string | null;
    answers: number;
    isFull: boolean;
    unmailed: number;
    canMail: boolean;
  };
}
