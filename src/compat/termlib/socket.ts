/** The options of a terminal's `send` method. */
export interface SendOptions<This> {
  /** The URL to request. */
  url?: string;
  /** The HTTP method. The default is GET, and a `postbody` makes it POST. */
  method?: string;
  /** A value, or an object of fields, to send as the query string or as the form body of a POST. */
  data?: unknown;
  /** Called when the request ends, with the result in `this.socket`. By default, the result is printed. */
  callback?: (this: This) => unknown;
  /** A request body to send unchanged, instead of `data`. */
  postbody?: BodyInit | Document;
  /** The user name for HTTP Basic authentication. */
  userid?: string;
  /** The password for HTTP Basic authentication. */
  password?: string;
  /** A MIME type that overrides the type of the response. */
  mimetype?: string;
  /** Extra request headers. */
  headers?: Record<string, string>;
  /** The names of the response headers to include in the result. */
  getHeaders?: readonly string[] | Record<string, unknown>;
  /** How long to wait, in milliseconds. The default is 10 seconds. */
  timeout?: number;
}

/** The result of `send`. It is in `this.socket` during the callback. */
export interface SocketResult {
  /** The URL that was passed to `send`. */
  url: string;
  /** The `data` that was passed to `send`. */
  data: unknown;
  /** The query string or the body that was sent. */
  query: unknown;
  /** The HTTP method, in upper case. */
  method: string;
  /** The HTTP status code, or 0 if there was no response. */
  status: number;
  /** The HTTP status text. */
  statusText: string;
  /** The body of the response, as text. */
  responseText: string;
  /** The parsed body if the response is valid XML, or else `null`. */
  responseXML: Document | null;
  /** Whether the status code is in the 200 range. */
  success: boolean;
  /** The response headers named in `getHeaders`, with camelCase keys such as `contentType`. */
  headers: Record<string, string | null>;
  /** The code of a connection error, or 0 if there was none. */
  errno: number;
  /** The message for `errno`. */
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

/** The settings of all requests. Programs change them through `_HttpSocket.prototype`. */
export const HttpSocket = {
  prototype: {
    useXMLEncoding: false,
    defaultTimeout: 10_000,
    /** An alias of `defaultTimeout`, misspelled as in the termlib.js manual. */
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

/** Sets `result.query`, and returns the arguments for `fetch`. Throws if the URL or a header is malformed. */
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

/**
 * Decodes a response. The encoding comes from a byte-order mark, or else from the first charset in `types`.
 */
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

/** Makes a request. It never rejects: the result describes any failure. */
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
