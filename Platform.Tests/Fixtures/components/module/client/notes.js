define(() => ({ note: (text) => (window.notes ??= []).push(text) }));
