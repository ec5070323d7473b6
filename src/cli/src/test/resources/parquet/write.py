"""Writes the files in this folder, so that another implementation has a say. Needs pyarrow, pyproj and shapely."""

import datetime
import decimal
import json
import uuid
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pyproj
import shapely


def write(name, columns, geo=None, **options):
    table = pa.table(columns)
    with pq.ParquetWriter(Path(__file__).with_name(name + ".parquet"), table.schema, store_schema=False,
                          write_statistics=False, **options) as writer:
        writer.write_table(table, row_group_size=200)
        if geo:
            writer.add_key_value_metadata({"geo": json.dumps({"primary_column": "geom", "columns": geo})})


ROWS = range(300)
SITES = {
    "id": [(i * i - 999) * 10**14 for i in ROWS],
    "x": [i / 8 for i in ROWS],
    "y": pa.array([i % 50 / 10 for i in ROWS], pa.float32()),
    "load": pa.array([None if i % 7 == 0 or i > 230 else 40 - i for i in ROWS], pa.int32()),
    "name": [f"é{i // 3}" for i in ROWS],
    "kind": ["a" * (i % 4) for i in ROWS],
    "on": [i % 3 == 0 for i in ROWS],
    "bands": [list(range(i % 4)) for i in ROWS],
}
PAGES = {"data_page_size": 100, "write_batch_size": 70}
write("plain", SITES, use_dictionary=False, compression="none", **PAGES)
write("dictionary", SITES, compression="snappy", dictionary_pagesize_limit=500, **PAGES)
write("delta", SITES, use_dictionary=False, compression="none", data_page_version="2.0", column_encoding={
    "id": "DELTA_BINARY_PACKED", "load": "DELTA_BINARY_PACKED", "x": "BYTE_STREAM_SPLIT", "y": "BYTE_STREAM_SPLIT",
    "name": "DELTA_BYTE_ARRAY", "kind": "DELTA_LENGTH_BYTE_ARRAY", "on": "RLE"})
write("codecs", SITES, data_page_version="2.0", compression={
    "id": "zstd", "x": "gzip", "y": "lz4", "load": "zstd", "name": "brotli", "kind": "snappy"})
write("checksums", {"x": [1.5], "y": [2.5]}, compression="none", write_page_checksum=True)

NOON = datetime.datetime(2024, 1, 31, 12, 30, 0, 250000)
write("types", {
    "unsigned": pa.array([2**64 - 1], pa.uint64()),
    "narrow": pa.array([2**32 - 1], pa.uint32()),
    "half": pa.array([-1.5]).cast(pa.float16()),
    "price": pa.array([decimal.Decimal("-12.50")], pa.decimal128(6, 2)),
    "lat": pa.array([decimal.Decimal("48.12345678901234567891")], pa.decimal128(30, 20)),
    "day": [NOON.date()],
    "time": [NOON.time()],
    "local": pa.array([NOON], pa.timestamp("ns")),
    "midnight": pa.array([datetime.datetime(1969, 7, 20)], pa.timestamp("ms")),
    "utc": pa.array([NOON], pa.timestamp("us", "UTC")),
    "uuid": pa.array([uuid.UUID(int=255).bytes], pa.uuid()),
    "unmarked": ["Zoë".encode()],
    "blob": [b"\x01\xff"],
    "place": [{"city": "Gent", "at": {"lon": 3.7}}],
    "names": [[{"text": 'a"b'}, {"text": None}]],
    "grid": [[[1], [], [2, 3]]],
    "tags": pa.array([[("k", "v")]], pa.map_(pa.string(), pa.string())),
}, store_decimal_as_integer=True)
write("floats", {"y": pa.array([0.1, 50.8503, 3000000.25, 700000.125], pa.float32())})
write("int96", {"seen": [NOON]}, use_deprecated_int96_timestamps=True)


def system(code, keep_id):
    return {key: value for key, value in pyproj.CRS(code).to_json_dict().items() if keep_id or key != "id"}


def xy(*numbers):
    return [{"x": float(x), "y": float(y)} for x, y in zip(numbers[::2], numbers[1::2])]


PARIS = [shapely.Point(600990.9, 2427961.5).wkb, None]
write("wkb", {"degrees": [shapely.Point(2.35, 48.85).wkb, None], "geom": PARIS}, {
    "degrees": {"encoding": "WKB"}, "geom": {"encoding": "WKB", "crs": system(27572, False)}})
write("no-system", {"geom": PARIS}, {"geom": {"encoding": "WKB", "crs": None}})
write("points", {"geom": [{"x": 652301.6, "y": 6861302.7, "z": 9.0}, None]},
      {"geom": {"encoding": "point", "crs": system("EPSG:2154+5720", False)}})
write("spherical", {"geom": [[xy(0, 0, 0, 9, 9, 9, 0, 0)]]}, {"geom": {"encoding": "polygon", "edges": "spherical"}})
write("multipoints", {"geom": [xy(1, 2, 3, 4), [], xy(5, 6)]}, {"geom": {"encoding": "multipoint"}})
write("multipolygons", {"geom": [
    [[xy(0, 0, 0, 9, 9, 9, 0, 0), xy(1, 5, 2, 5, 1, 6, 1, 5)], [xy(10, 0, 10, 1, 11, 1, 10, 0)]],
    [[xy(20, 0, 20, 1, 21, 1, 20, 0)]]]}, {"geom": {"encoding": "multipolygon"}}, compression="none")


class Wkb(pa.ExtensionType):
    def __init__(self, metadata):
        self.metadata = metadata
        super().__init__(pa.binary(), "geoarrow.wkb")

    def __arrow_ext_serialize__(self):
        return json.dumps(self.metadata).encode()

    @classmethod
    def __arrow_ext_deserialize__(cls, storage_type, serialized):
        return cls(json.loads(serialized))


for name, metadata in {"own-code": {"crs": "EPSG:27572"}, "own-srid": {"crs": "srid:27572"},
                       "own-json": {"crs": system(27572, True)}}.items():
    write(name, {"geom": Wkb(metadata).wrap_array(pa.array(PARIS))})
