/** How much of one upload may stay in memory. */
const MOST_IN_MEMORY = 1024 * 1024

/** Asked for at run time, so that a bundle for an edge runtime names no module of Node's. */
function openDisk() {
  const runtime = (globalThis as { process?: Partial<Pick<NodeJS.Process, 'getBuiltinModule'>> }).process
  try {
    const fs = runtime?.getBuiltinModule?.('node:fs')
    const os = runtime?.getBuiltinModule?.('node:os')
    return fs?.openAsBlob && os && { fs, root: os.tmpdir() }
  } catch {
    // Next's edge runtime throws for each API that it lacks.
    return undefined
  }
}

/**
 * Keeps an upload's files on disk for the length of its call. So a schema sees real files, a retry can send them
 * again, and half an upload never reaches the API. Where there is no disk, they stay in memory.
 */
export class Spool {
  #inMemory = 0
  #count = 0
  #folder: string | undefined

  async keep(chunks: AsyncIterable<Uint8Array>, size: number): Promise<Blob> {
    const disk = this.#inMemory + size > MOST_IN_MEMORY && openDisk()
    if (!disk) {
      this.#inMemory += size
      const parts: Uint8Array[] = []
      for await (const chunk of chunks) parts.push(chunk)
      return new Blob(parts as never[])
    }
    const { fs, root } = disk
    // Only this user can open such a folder.
    this.#folder ??= await fs.promises.mkdtemp(`${root}/restwright-upload-`)
    const path = `${this.#folder}/${this.#count++}`
    await fs.promises.writeFile(path, chunks)
    const blob = await fs.openAsBlob(path)
    if (blob.size !== size) throw new RangeError(`this runtime cannot open a file of ${size} bytes`)
    return blob
  }

  async clear(): Promise<void> {
    const disk = this.#folder !== undefined && openDisk()
    if (!disk) return
    // The call's result must not be lost to this failure.
    await disk.fs.promises.rm(this.#folder!, { recursive: true, force: true }).catch((error: unknown) => {
      console.error("Restwright could not remove an upload's temporary files", error)
    })
  }
}
