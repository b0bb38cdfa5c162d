define(() => ({ run: () => null.length }));
