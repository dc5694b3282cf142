import { POSTS } from '../calls/posts.ts'

/** Any `/posts/{id}` exists. Its author is the user whose token asked for it. */
export function answer(url: string, authorization = ''): { headers: Record<string, string>; body: Buffer } {
  const id = Number(url.slice(url.lastIndexOf('/') + 1))
  const authorId = Number(authorization.slice('Bearer user-'.length))
  const body = Buffer.from(JSON.stringify({ ...POSTS[0], id, authorId }))
  const headers = { 'content-type': 'application/json', 'content-length': `${body.length}`, etag: `"${id}"` }
  return { headers, body }
}
