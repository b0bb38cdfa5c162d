const ANSWERS = /^\/admin\/forms\/\d+\.\w+\/\d+\.\w+$/;

/**
 * Opens a form's answers for its settings page. A tab that a sandboxed frame opened itself would be sandboxed too, and
 * could neither export nor delete.
 */
export function openAnswersForFrames() {
  addEventListener('message', ({ source, data }) => {
    if (data?.type !== 'openAnswers' || typeof data.url !== 'string' || !ANSWERS.test(data.url)) return;
    const isOwnFrame = [...document.querySelectorAll('iframe')].some((frame) => frame.contentWindow === source);
    if (isOwnFrame) open(data.url, '_blank', 'noopener');
  });
}
