/** A post as the API stores it. */
export interface StoredPost {
  id: number
  title: string
  content: string
  author_id: number
  starred: boolean
  created_at: string
  /** Not in the definition, so it never reaches the browser. */
  internal_note?: string
}

export interface Data {
  authors: { id: number; name: string }[]
  posts: StoredPost[]
  comments: { id: number; post_id: number; author_id: number; text: string; created_at: string }[]
}

const AUTHORS = ['Platform Team', 'Security Desk', 'Frontend Guild', 'Editorial Desk']
const [PLATFORM, SECURITY, FRONTEND] = [1, 2, 3]
/** The account that the app's token stands for. */
export const EDITORIAL = 4

/** Oldest first: the author, the title, and the paragraphs. */
const POSTS: [number, string, ...string[]][] = [
  [
    EDITORIAL,
    'Describe the API once',
    'One small file describes this blog: its paths, its fields and how long a read may be cached.',
    'The server and this page both import it, and get their types from it.',
  ],
  [
    PLATFORM,
    'Bring your own validator',
    'A field takes any Standard Schema. This blog uses Zod; Valibot and ArkType fit the same place.',
  ],
  [
    FRONTEND,
    'Dates arrive as dates',
    'The API sends text. The page gets a Date, though a gateway and two rounds of JSON lie between them.',
  ],
  [
    PLATFORM,
    'Their spelling, and yours',
    'The API says created_at and the page says createdAt. One line of the definition maps every field, both ways.',
  ],
  [
    SECURITY,
    'Nothing is exposed by default',
    'The gateway serves the operations that its controller lists. This one lets a browser read authors, and never change them.',
  ],
  [
    PLATFORM,
    'Five ways to turn a page',
    'Numbers, offsets, cursors, links, or a scheme of your own. The code that reads the list is the same for each.',
  ],
  [
    EDITORIAL,
    'Errors that say what to do',
    'Each failure has a class of its own, and names the operation. Change the number in the address to 999 to meet one.',
  ],
  [
    SECURITY,
    'Only declared fields cross',
    'The API keeps notes for its back office beside some posts. The definition does not name them, so no browser gets them.',
  ],
  [
    PLATFORM,
    'Equal reads share a request',
    'When ten visitors ask for the same uncached post at once, the API hears one question.',
  ],
  [
    FRONTEND,
    'Plain data all the way',
    'An entity is a plain object, so React Query can compare it, copy it and keep what has not changed.',
  ],
  [
    PLATFORM,
    'Two instances, one Redis',
    'Start the demo with REDIS_URL and it runs twice. The instances share their cache, their token and word of each write.',
  ],
  [
    SECURITY,
    'Text stays text',
    'Put <b>markup</b>, a slash or an ampersand into a title or a search. It comes back as you typed it.',
  ],
  [
    EDITORIAL,
    'A path names cached data',
    'The cache on the server, the queries in this tab and the live events all match paths by one rule.',
  ],
  [FRONTEND, 'Keyboard first', 'Tab reaches everything here, and the focus follows each change of view.'],
  [
    PLATFORM,
    'Authors come along',
    'The page asks for posts with their authors, in one request. The server reads each author once, and caches it by itself.',
  ],
  [
    FRONTEND,
    'Keep scrolling',
    'This list comes ten posts at a time. Scroll to its end, or press the button there.',
  ],
  [
    EDITORIAL,
    'Search is only a query',
    'Type a word above the list. Clear it and type it again: the second time, the API is not asked.',
  ],
  [
    PLATFORM,
    'The second read is free',
    'Load this page again and watch the panel. For a minute, the server answers from its cache.',
  ],
  [
    FRONTEND,
    'Two tabs, one truth',
    'Open this page in a second window and change something. The first follows by itself.',
  ],
  [
    EDITORIAL,
    'Errors land on their field',
    'Edit this post and empty its title: the definition objects, and nothing is sent.',
    'Then give it the title of another post. Only the API knows that rule, and its answer shows in the same place.',
  ],
  [
    PLATFORM,
    'Retries you never see',
    'Make the API flaky and open a post that you have not read. Each request fails once, the server tries again, and only the panel tells.',
  ],
  [
    SECURITY,
    'The token stays on the server',
    'The API refuses every request without a live OAuth token. The gateway gets one, and renews it before it ends.',
    'Revoke it in the panel and star this post. The API says 401, a new token is fetched, and the star stays.',
  ],
  [
    FRONTEND,
    'Show it now, undo it later',
    'Make the API slow and star this post, or comment on it. The change shows at once.',
    'Make the API flaky and do it again. The write fails, and the page takes the change back.',
  ],
  [
    EDITORIAL,
    'One write refreshes every cache',
    'Edit this title and watch the list. The write drops the affected paths from the cache on the server, from this tab and from every other.',
    'No code in the page asks for that: the definition says where posts live, and the rest follows.',
  ],
]

/** The post, the author and the text. */
const COMMENTS: [number, number, string][] = [
  [24, FRONTEND, 'It works from a second tab too.'],
  [24, PLATFORM, 'Only the paths in the panel are dropped. The authors stay cached.'],
  [
    23,
    PLATFORM,
    'A POST without an idempotency key is never repeated, so a failed comment is yours to send again.',
  ],
  [22, FRONTEND, 'Look for it in the network tab: it is not there.'],
  [21, SECURITY, 'Three attempts, with a growing wait between them.'],
  [1, PLATFORM, 'And no code is generated.'],
]

const STARRED = new Set([22, 19, 1])
const DAY = 86_400_000

export function seed(now: number = Date.now()): Data {
  const dateOf = (postId: number): string => new Date(now - (POSTS.length + 1 - postId) * DAY).toISOString()
  return {
    authors: AUTHORS.map((name, index) => ({ id: index + 1, name })),
    posts: POSTS.map(([author_id, title, ...paragraphs], index) => ({
      id: index + 1,
      title,
      content: paragraphs.join('\n\n'),
      author_id,
      starred: STARRED.has(index + 1),
      created_at: dateOf(index + 1),
      ...(author_id === SECURITY && { internal_note: 'For the back office only' }),
    })),
    comments: COMMENTS.map(([post_id, author_id, text], index) => ({
      id: index + 1,
      post_id,
      author_id,
      text,
      created_at: dateOf(post_id),
    })),
  }
}
