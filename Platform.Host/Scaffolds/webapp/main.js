define(['router', 'requester', 'i18n'], (router, requester, i18n) => ({
  /** @type {(state: unknown, el: HTMLElement) => void} */
  default(state, el) {
    const button = el.querySelector('button');
    button?.addEventListener('click', async () => {
      const { clicks } = await requester.doPost({ url: router.getStandaloneUrl('/clicks') });
      button.textContent = i18n.get('clicks', clicks);
    });
  },
}));
