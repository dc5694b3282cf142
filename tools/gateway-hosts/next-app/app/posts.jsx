'use client'
import { downloadUrl } from '@restwright/core'
import { useResource, useResourceMutation } from '@restwright/react'
import { blog } from '../lib/blog.js'
import { client } from './providers.jsx'

export function Posts() {
  const { data } = useResource(blog.posts)
  const create = useResourceMutation(blog.posts, 'create')
  return (
    <main>
      <ul>
        {data?.items.map(({ id, title, createdAt }) => (
          <li key={id}>{`${title}, ${createdAt.getUTCFullYear()}`}</li>
        ))}
      </ul>
      <button onClick={() => create.mutate({ values: { title: 'Second' } })}>Add</button>
      <input
        type="file"
        aria-label="File"
        onChange={({ target }) => void client.upload({ body: target.files[0] })}
      />
      <a href={downloadUrl(client.file)}>Save</a>
    </main>
  )
}
