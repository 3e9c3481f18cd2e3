export interface SendOptions<This> {
  url?: string;
  method?: string;
  data?: unknown;
  callback?: (this: This) => unknown;
  postbody?: BodyInit | Document;
  userid?: string;
  password?: string;
  mimetype?: string;
  headers?: Record<string, string>;
  getHeaders?: readonly string[] | Record<string, unknown>;
  timeout?: number;
}

/** What `this.socket` holds during the callback of `send`. */
export interface SocketResult {
  url: string;
  data: unknown;
  query: unknown;
  method: string;
  status: number;
  statusText: string;
  responseText: string;
  responseXML: Document | null;
  success: boolean;
  headers: Record<string, string | null>;
  errno: number;
  errstring: string;
}

const errno = { OK: 0, NOTIMPLEMENTED: 1, FATALERROR: 2, TIMEOUT: 3, NETWORKERROR: 4, LOCALFILEERROR: 5 };
const ERRORS = [
  '',
  'XMLHttpRequest not implemented.',
  'Could not open XMLHttpRequest.',
  'The connection timed out.',
  'Network error.',
  'The requested local document was not found.',
];

/** The settings of all requests, under the name that programs change them by. */
export const HttpSocket = {
  prototype: {
    useXMLEncoding: false,
    defaultTimeout: 10_000,
    /** The spelling in the termlib.js manual. */
    get defaulTimeout(): number {
      return this.defaultTimeout;
    },
    set defaulTimeout(milliseconds: number) {
      this.defaultTimeout = milliseconds;
    },
    defaultMethod: 'GET',
    forceNewline: true,
    errno,
  },
};

const FORM = 'application/x-www-form-urlencoded';
const settings = HttpSocket.prototype;
let requests = 0;

function serialize(data: unknown, delimiter: string): string {
  const encode = (value: unknown): string =>
    Array.isArray(value) ? value.map(encode).join(',') : encodeURIComponent(String(value ?? ''));
  if (typeof data !== 'object' || !data || Array.isArray(data)) return encode(data);
  return Object.entries(data)
    .map(([name, value]) => `${encode(name)}=${encode(value)}`)
    .join(delimiter);
}

/** Fills in `result.query`, and returns what `fetch` needs. Throws if the address or a header is malformed. */
function prepare(options: SendOptions<never>, result: SocketResult): [URL, RequestInit] {
  const { postbody, userid, password = '' } = options;
  const delimiter = settings.useXMLEncoding ? ';' : '&';
  const url = new URL(result.url, globalThis.location?.href);
  const headers = new Headers(options.headers);
  const type = (value: string) => headers.has('Content-Type') || headers.set('Content-Type', value);
  if (userid) {
    const bytes = new TextEncoder().encode(`${userid}:${password}`);
    headers.set('Authorization', `Basic ${btoa(String.fromCharCode(...bytes))}`);
  }
  let body: BodyInit | undefined;
  const query = serialize(result.data, delimiter);
  if (typeof postbody === 'object' && postbody && 'nodeType' in postbody) {
    body = new XMLSerializer().serializeToString(postbody);
    type('application/xml');
  } else if (postbody != null) {
    body = postbody;
    if (typeof body === 'string') type(FORM);
  } else if (result.method === 'POST') {
    body = query;
    type(FORM);
  } else {
    const unique = url.protocol === 'file:' ? '' : `_termlib_reqid=${Date.now()}_${requests++}`;
    result.query = [query, unique].filter(Boolean).join(delimiter);
    url.search = [url.search.slice(1), result.query].filter(Boolean).join(delimiter);
  }
  if (body !== undefined) result.query = postbody ?? body;
  return [url, { method: result.method, headers, body }];
}

const BYTE_ORDER_MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

/** A byte-order mark decides the encoding, or else the first of `types` that has a charset. */
function decode(bytes: Uint8Array, types: string): string {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) =>
    mark.every((byte, at) => bytes[at] === byte),
  );
  try {
    return new TextDecoder(marked?.[0] ?? /charset="?([\w-]+)/i.exec(types)?.[1]).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes); // an unknown charset
  }
}

async function receive(
  response: Response,
  { mimetype, getHeaders = [] }: SendOptions<never>,
): Promise<Partial<SocketResult>> {
  const ownType = response.headers.get('Content-Type') ?? '';
  const type = mimetype ?? ownType;
  const text = decode(new Uint8Array(await response.arrayBuffer()), `${type} ${ownType}`);
  const xml =
    /[/+]xml\b/.test(type) && globalThis.DOMParser ? new DOMParser().parseFromString(text, 'text/xml') : null;
  const names: string[] = Array.isArray(getHeaders) ? getHeaders : Object.keys(getHeaders);
  const camelCase = (name: string) =>
    name.includes('-')
      ? name.toLowerCase().replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
      : name.toLowerCase();
  return {
    status: response.status,
    statusText: response.statusText,
    success: response.ok,
    responseText: settings.forceNewline ? text.replace(/\r\n?/g, '\n') : text,
    responseXML: xml?.querySelector('parsererror') ? null : xml,
    headers: Object.fromEntries(names.map((name) => [camelCase(name), response.headers.get(name)])),
  };
}

/** Makes a request. It never rejects: a failure is in the result. */
export async function request(options: SendOptions<never>): Promise<SocketResult> {
  const { url = '', data = '', postbody, timeout } = options;
  const method = postbody != null ? 'POST' : (options.method ?? settings.defaultMethod).toUpperCase();
  const blank = {
    status: 0,
    statusText: '',
    responseText: '',
    responseXML: null,
    success: false,
    headers: {},
  };
  const result: SocketResult = { url, data, method, query: '', ...blank, errno: errno.OK, errstring: '' };
  const fail = (code: number) => ({ ...result, errno: code, errstring: ERRORS[code]! });
  if (!globalThis.fetch) return fail(errno.NOTIMPLEMENTED);

  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), timeout || settings.defaultTimeout);
  let target: URL | undefined;
  try {
    const [address, init] = prepare(options, result);
    target = address;
    return {
      ...result,
      ...(await receive(await fetch(address, { ...init, signal: controller.signal }), options)),
    };
  } catch {
    if (!target) return fail(errno.FATALERROR);
    if (controller.signal.aborted) return fail(errno.TIMEOUT);
    if (target.protocol === 'file:')
      return { ...fail(errno.LOCALFILEERROR), status: 404, statusText: 'Not Found' };
    return fail(errno.NETWORKERROR);
  } finally {
    clearTimeout(timer);
  }
}

/** What the default callback prints. */
export function summary({
  success,
  errno,
  errstring,
  status,
  statusText,
  responseText,
}: SocketResult): string {
  if (errno) return `Request failed: ${errstring}`;
  return success ? `Request succeeded:\n${responseText}` : `Request failed: ${status} ${statusText}`;
}
