define(['react', 'react-dom'], (React, ReactDOM) => {
  // Module state, which two copies of the app must not share.
  let clicks = 0;

  function Counter({ text }) {
    const [count, setCount] = React.useState(clicks);
    return React.createElement('button', { onClick: () => setCount(++clicks) }, `${text} ${count}`);
  }

  return {
    __esModule: true,
    default(state, el) {
      el.firstChild.fromServer = true;
      el.dataset.react = React.version;
      const counter = React.createElement(Counter, state);
      if (ReactDOM.hydrateRoot) ReactDOM.hydrateRoot(el, counter);
      else ReactDOM.hydrate(counter, el);
    },
  };
});
