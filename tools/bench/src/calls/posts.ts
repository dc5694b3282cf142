import * as z from 'zod'

export const TOKEN = 'bench-token'

export const HEADERS = { accept: 'application/json', authorization: `Bearer ${TOKEN}` }

/** Longer than any run, in milliseconds. */
export const TTL = 3_600_000

export const postFields = {
  id: z.number(),
  title: z.string(),
  content: z.string(),
  authorId: z.number(),
  published: z.boolean(),
}

export const PostList = z.array(z.object(postFields))

/** About 230 bytes of JSON each. A post's id is its index plus one. */
export const POSTS = Array.from({ length: 100 }, (_, index) => ({
  id: index + 1,
  title: `Post number ${index + 1}`,
  content: 'One write refreshes every cache between the API and the screen. '.repeat(3).slice(0, 150),
  authorId: (index % 7) + 1,
  published: index % 2 === 0,
}))
