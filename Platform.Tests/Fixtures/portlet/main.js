define([], () => ({ __esModule: true, default: (state, el) => el.append(state.text ?? '') }));
