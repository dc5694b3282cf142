import type { ReactNode } from 'react'

export function Welcome(): ReactNode {
  return (
    <section>
      <h2>Open a post, or write one</h2>
      <p className="quiet">The posts live in memory, so each start of the demo begins afresh.</p>
      <ul className="tips">
        <li>
          <strong>Change a title</strong> The list follows, here and in every other tab.
        </li>
        <li>
          <strong>Read a post twice</strong> The second read never reaches the API.
        </li>
        <li>
          <strong>Make the API flaky, and star a post</strong> The star shows at once, and is taken back.
        </li>
      </ul>
    </section>
  )
}
