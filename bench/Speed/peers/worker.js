export default {
  fetch(request) {
    const id = /^\/rest-api\/bench\/user\/([^/]+)$/.exec(new URL(request.url).pathname)?.[1];
    const response = id ? Response.json({ id, name: `User ${id}`, active: true }) : new Response(null, { status: 404 });
    response.headers.set('X-Api-Version', '1');
    return response;
  },
};
