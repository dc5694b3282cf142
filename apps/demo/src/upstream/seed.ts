/** A post as the API stores it. */
export interface StoredPost {
  id: number
  title: string
  content: string
  created_at: string
  /** Not in the definition, so it never reaches the browser. */
  internal_note?: string
}

export function seedPosts(): StoredPost[] {
  return [
    {
      id: 1,
      title: 'Describe the API once',
      content:
        'One small file describes this blog: its paths, its fields and how long a read may be cached.\n\nThe server and this page both import it, and get their types from it.',
      created_at: '2026-03-02T09:00:00.000Z',
    },
    {
      id: 2,
      title: 'The token stays on the server',
      content:
        'The API behind this page refuses every request that has no token.\n\nThe page talks to a gateway, and the gateway adds the token. Look for it in the network panel: it is not there.',
      created_at: '2026-03-09T09:00:00.000Z',
      internal_note: 'For the back office only',
    },
    {
      id: 3,
      title: 'One write refreshes every cache',
      content:
        'Edit this title and watch the list.\n\nThe write drops the affected paths from the cache on the server and from the one in this tab. No code in the page asks for that.',
      created_at: '2026-03-16T09:00:00.000Z',
    },
  ]
}
