import { renderToString } from 'react-dom/server';
import router from '@sitevision/api/common/router';
import appData from '@sitevision/api/server/appData';
import { list, readItems } from './list';

router.get('/', (req, res) => {
  // Reading a header is what keeps the rendering from being reused.
  const state = { items: readItems(), agent: appData.get('personal') ? req.header('User-Agent') : null };
  res.agnosticRender(renderToString(list(state.items)), state);
});
