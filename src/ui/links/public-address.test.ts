import { expect, test } from 'vitest';
import { iframeCode, pageAddress, reachOf } from './public-address.ts';

test.each([
  ['https://example.org/gbbf/', 'https://example.org/gbbf/'],
  ['  example.org/gbbf/#example=two-plants ', 'https://example.org/gbbf/'],
  ['example.org:8080/a/index.html?course=7', 'https://example.org:8080/a/index.html?course=7'],
  ['HTTP://Example.org', 'http://example.org/'],
  ['javascript:alert(1)', null],
  ['ftp://example.org/', null],
  ['https://name:secret@example.org/', null],
  ['/gbbf/', null],
  ['our course page', null],
  ['course', null],
])('the typed address %j names %j', (typed, page) => {
  expect(pageAddress(typed)).toBe(page);
});

test.each([
  ['computer', ['localhost:4173', 'app.localhost', '127.0.0.1', '[::1]:80', '0.0.0.0']],
  ['network', ['10.1.2.3', '192.168.0.7', '172.31.0.1', '[fd12::1]', 'lab-pc', 'laptop.local']],
  ['world', ['example.org', '172.32.0.1', 'localhost.example.org', '10.example.org', '[2001:db8::1]']],
])('hosts that the %s reaches', (reach, hosts) => {
  expect(hosts.map((host) => reachOf(`http://${host}/`))).toEqual(hosts.map(() => reach));
});

test('a link cannot leave the attribute of its iframe', () => {
  expect(iframeCode(`https://example.org/#a=1&part="><b>'`)).toContain(
    'src="https://example.org/#a=1&amp;part=&#34;&#62;&#60;b&#62;&#39;" ',
  );
});
