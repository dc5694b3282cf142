const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object) => ({ content: { 'application/json': { schema } } })
const text = { type: 'string' }
const tags = { type: 'array', items: text }

/** A small description with one of each thing that the oracle compares. */
export const shop = {
  openapi: '3.0.3',
  info: { title: 'Shop', version: '1' },
  servers: [{ url: 'https://shop.test/v1' }],
  security: [{ key: [] }],
  paths: {
    '/orders/{order_id}/notes': {
      post: {
        operationId: 'addNote',
        parameters: [
          { name: 'order_id', in: 'path', required: true, schema: text },
          { name: 'tags', in: 'query', explode: false, schema: tags },
          { name: 'dry_run', in: 'query', schema: { type: 'boolean' } },
          { name: 'X-Trace', in: 'header', schema: text },
        ],
        requestBody: { required: true, content: { 'application/vnd.shop+json': { schema: ref('Note') } } },
        responses: { 201: json(ref('Receipt')) },
      },
    },
    '/photos': {
      post: {
        operationId: 'addPhoto',
        servers: [{ url: 'https://uploads.shop.test' }],
        requestBody: {
          required: true,
          content: {
            'multipart/form-data': {
              schema: {
                type: 'object',
                required: ['photo'],
                properties: { photo: { type: 'string', format: 'binary' }, note: ref('Note') },
              },
            },
          },
        },
        responses: { 200: { content: { 'image/png': {} } } },
      },
    },
    '/login': {
      post: {
        operationId: 'logIn',
        security: [],
        requestBody: {
          content: {
            'application/x-www-form-urlencoded': { schema: { properties: { user_name: text, tags } } },
          },
        },
        responses: { 204: {} },
      },
    },
  },
  components: {
    securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } },
    schemas: {
      Note: {
        type: 'object',
        required: ['note_text'],
        properties: {
          id: { type: 'integer', readOnly: true },
          note_text: { type: 'string', pattern: '^[A-Z]{3}-\\d+$' },
          due_at: { type: 'string', format: 'date-time' },
        },
      },
      Receipt: {
        type: 'object',
        required: ['total'],
        properties: {
          total: { type: 'integer', format: 'int64' },
          paid_by: text,
          is_final: { type: 'boolean' },
        },
      },
    },
  },
}
