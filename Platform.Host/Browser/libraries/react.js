// Built once for each major version of React, which the build substitutes.
import React from 'react';
import ReactDOM from 'react-dom';
import client from 'react-dom/client';
import jsxRuntime from 'react/jsx-runtime';

// Some versions of the official build call createRoot and hydrateRoot on react-dom itself.
const dom = { ...ReactDOM, ...client };

window.platformLibraries[`react-${React.version.split('.')[0]}`] = {
  react: React,
  'react-dom': dom,
  'react-dom/client': dom,
  'react/jsx-runtime': jsxRuntime,
};
