import { createReadStream } from 'node:fs'
import { XmlReader } from '@restwright/core/xml'
import { SaxesParser } from 'saxes'
import { answerParent } from '../child.ts'

export interface StreamOrder {
  readonly file: string
  readonly contender: keyof typeof contenders
}

export interface StreamResult {
  readonly rows: number
  /** Of every row's id, and of the length of its title. */
  readonly sum: number
  readonly cpuSeconds: number
}

/** About one title for each chunk is kept, which would pass the heap cap if it held on to its chunk. */
const KEEP_EVERY = 200

const contenders = {
  async saxes(file: string) {
    const parser = new SaxesParser()
    let [rows, sum, inTitle] = [0, 0, false]
    parser.on('opentag', ({ name, attributes }) => {
      inTitle = name === 'title'
      if (name !== 'row') return
      rows++
      sum += Number(attributes.id)
    })
    parser.on('text', (text) => {
      if (inTitle) sum += text.length
    })
    for await (const chunk of createReadStream(file, 'utf8')) parser.write(chunk as string)
    parser.close()
    return { rows, sum }
  },
  async restwright(file: string) {
    const kept: string[] = []
    let [rows, sum] = [0, 0]
    for await (const { attributes, children } of XmlReader.fromFile(file).element('row')) {
      const title = children[0]!.text
      sum += Number(attributes.id) + title.length
      if (++rows % KEEP_EVERY === 0) kept.push(title)
    }
    return { rows, sum, kept: kept.length }
  },
}

answerParent(async ({ file, contender }: StreamOrder): Promise<StreamResult> => {
  const start = process.cpuUsage()
  const { rows, sum } = await contenders[contender](file)
  const { user, system } = process.cpuUsage(start)
  return { rows, sum, cpuSeconds: (user + system) / 1e6 }
})
