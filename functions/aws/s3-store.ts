import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  paginateListObjectsV2,
  PutObjectCommand,
  S3ServiceException,
  type S3Client,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { Readable } from 'node:stream';
import { folderOf } from '../keys.ts';
import { ConflictError, GoneError, type Body, type Condition, type Pin, type Store } from '../ports.ts';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  csv: 'text/csv; charset=utf-8',
  zip: 'application/zip',
  json: 'application/json',
  html: 'text/html; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const contentTypeOf = (key: string) => CONTENT_TYPES[key.slice(key.lastIndexOf('.') + 1)];

const statusOf = (error: unknown) =>
  error instanceof S3ServiceException && error.name !== 'NoSuchBucket' ? error.$metadata.httpStatusCode : undefined;

async function* asBuffers(body: AsyncIterable<Body>): AsyncIterable<Buffer> {
  for await (const piece of body) yield Buffer.from(piece);
}

export class S3Store implements Store {
  readonly #client: S3Client;
  readonly #bucket: string;

  constructor(client: S3Client, bucket: string) {
    this.#client = client;
    this.#bucket = bucket;
  }

  #at(key: string) {
    return { Bucket: this.#bucket, Key: key };
  }

  /** To someone who may list only part of the bucket, S3 answers 403 for a missing key. A listing tells which it is. */
  async #unlessMissing<T>(key: string, request: () => Promise<T>): Promise<T | undefined> {
    try {
      return await request();
    } catch (error) {
      if (statusOf(error) === 404) return undefined;
      const listed = statusOf(error) === 403 ? await this.list(key).catch(() => undefined) : undefined;
      if (!listed) throw error;
      // It may have been written since.
      return listed.includes(key) ? request() : undefined;
    }
  }

  async head(key: string): Promise<Pin | undefined> {
    const found = await this.#unlessMissing(key, () => this.#client.send(new HeadObjectCommand(this.#at(key))));
    return found && { key, etag: found.ETag ?? '', version: found.VersionId };
  }

  async get(key: string): Promise<{ bytes: Uint8Array; etag: string } | undefined> {
    const found = await this.#unlessMissing(key, () => this.#client.send(new GetObjectCommand(this.#at(key))));
    return found?.Body && { bytes: await found.Body.transformToByteArray(), etag: found.ETag ?? '' };
  }

  /** The ETag pins it even where the bucket keeps no versions. */
  async *read({ key, etag, version }: Pin): AsyncIterable<Uint8Array> {
    const request = new GetObjectCommand({ ...this.#at(key), IfMatch: etag, VersionId: version });
    const { Body: body } = await this.#client.send(request).catch((error: unknown) => {
      const status = statusOf(error);
      throw status === 404 || status === 412 ? new GoneError(key.slice(folderOf(key).length)) : error;
    });
    yield* body as AsyncIterable<Uint8Array>;
  }

  async put(key: string, body: Body, condition?: Condition): Promise<boolean> {
    const guard = condition && ('ifMatch' in condition ? { IfMatch: condition.ifMatch } : { IfNoneMatch: '*' });
    try {
      await this.#client.send(
        new PutObjectCommand({ ...this.#at(key), Body: Buffer.from(body), ContentType: contentTypeOf(key), ...guard }),
      );
      return true;
    } catch (error) {
      const status = statusOf(error);
      if (condition && (status === 412 || status === 404)) return false;
      throw status === 409 ? new ConflictError(key) : error;
    }
  }

  async putStream(key: string, body: AsyncIterable<Body>): Promise<void> {
    const params = { ...this.#at(key), Body: Readable.from(asBuffers(body)), ContentType: contentTypeOf(key) };
    await new Upload({ client: this.#client, params }).done();
  }

  async copy(from: string, to: string): Promise<void> {
    const CopySource = `${this.#bucket}/${from.split('/').map(encodeURIComponent).join('/')}`;
    await this.#client.send(new CopyObjectCommand({ ...this.#at(to), CopySource }));
  }

  async delete(key: string): Promise<void> {
    await this.#client.send(new DeleteObjectCommand(this.#at(key)));
  }

  async *entries(prefix: string): AsyncIterable<{ readonly key: string; readonly written: Date }> {
    for await (const page of paginateListObjectsV2(
      { client: this.#client },
      { Bucket: this.#bucket, Prefix: prefix },
    )) {
      for (const { Key = '', LastModified = new Date(0) } of page.Contents ?? [])
        yield { key: Key, written: LastModified };
    }
  }

  async list(prefix: string): Promise<string[]> {
    const keys: string[] = [];
    for await (const { key } of this.entries(prefix)) keys.push(key);
    return keys;
  }
}
