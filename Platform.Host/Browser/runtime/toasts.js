const DEFAULT_SECONDS = 5;

// Screen readers announce only what is added to a live region that was already there.
const region = Object.assign(document.createElement('div'), { className: 'sv-toasts', role: 'status' });
document.body.append(region);

/** @type {(tag: string, text: unknown) => HTMLElement} */
const textElement = (tag, text) => Object.assign(document.createElement(tag), { textContent: String(text ?? '') });

export const toasts = {
  /** @param {{ message: string, heading?: string, type?: string, ttl?: number, checkmark?: boolean, callback?: () => void }} options `ttl` is in seconds. */
  publish({ message, heading, type = 'success', ttl = DEFAULT_SECONDS, checkmark = false, callback }) {
    const toast = Object.assign(document.createElement('div'), { className: 'sv-toast' });
    toast.dataset.type = type;
    toast.toggleAttribute('data-checkmark', checkmark);
    toast.append(...(heading ? [textElement('strong', heading)] : []), textElement('p', message));
    region.append(toast);

    const timer = setTimeout(dismiss, (ttl > 0 ? ttl : DEFAULT_SECONDS) * 1000);
    toast.addEventListener('click', dismiss);

    function dismiss() {
      clearTimeout(timer);
      toast.remove();
      callback?.();
    }
  },
};
