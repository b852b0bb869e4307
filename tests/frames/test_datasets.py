"""A dataset keeps its own settings, and what we do not convert comes out as it went in."""

import base64

import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq
import pytest

import pandas_numeral as pn

TABLE = pa.table({"x": ["12345 kg", "67890 kg"]})
each_call = pytest.mark.parametrize("call", [pn.clean, pn.report(TABLE).recipe.apply])


@each_call
def test_a_spoiled_page_is_found(tmp_path, call):
    path = tmp_path / "x.parquet"
    plain = {"compression": "none", "use_dictionary": False, "write_statistics": False}
    pq.write_table(TABLE, path, write_page_checksum=True, **plain)
    checking = ds.ParquetFileFormat(page_checksum_verification=True)
    assert call(ds.dataset(path, format=checking)).read_all()["x"].to_pylist() == [12345, 67890]
    path.write_bytes(path.read_bytes().replace(b"12345", b"92345"))
    with pytest.raises(OSError, match="checksum"):
        call(ds.dataset(path, format=checking))
    assert checking.default_fragment_scan_options.equals(
        ds.ParquetFragmentScanOptions(page_checksum_verification=True)
    )


@each_call
@pytest.mark.parametrize("plaintext_footer", [False, True])
def test_an_encrypted_dataset(tmp_path, call, plaintext_footer):
    encryption = pytest.importorskip("pyarrow.parquet.encryption")

    class Keys(encryption.KmsClient):
        def wrap_key(self, key, name):
            return base64.b64encode(key)

        def unwrap_key(self, wrapped, name):
            return base64.b64decode(wrapped)

    factory = encryption.CryptoFactory(lambda _: Keys()), encryption.KmsConnectionConfig()
    keys = encryption.EncryptionConfiguration(
        footer_key="a", column_keys={"b": ["x"]}, plaintext_footer=plaintext_footer
    )
    writing = ds.ParquetFileFormat().make_write_options(
        encryption_config=ds.ParquetEncryptionConfig(*factory, keys)
    )
    ds.write_dataset(TABLE, tmp_path, format="parquet", file_options=writing)
    pq.write_table(pa.table({"x": ["1 kg"]}), tmp_path / "a_plain_one.parquet")
    reading = ds.ParquetDecryptionConfig(*factory, encryption.DecryptionConfiguration())
    options = ds.ParquetFragmentScanOptions(decryption_config=reading)
    dataset = ds.dataset(
        tmp_path, format=ds.ParquetFileFormat(default_fragment_scan_options=options)
    )
    assert call(dataset).read_all()["x"].to_pylist() == [1, 12345, 67890]


@each_call
def test_the_dataset_is_not_changed_while_it_is_read(tmp_path, call):
    pq.write_table(TABLE, tmp_path / "x.parquet", row_group_size=1)
    dataset = ds.dataset(tmp_path)
    reader = call(dataset)
    assert reader.read_next_batch().to_pydict() == {"x": [12345]}
    assert dataset.format.default_fragment_scan_options.pre_buffer


def test_columns_of_views():
    table = pa.table(
        {"x": pa.array(["5 kg"], pa.string_view()), "y": pa.array([[1]], pa.list_view(pa.int8()))}
    )
    result = pn.report(table.to_reader()).recipe.apply(table.to_reader())
    assert result.read_all().to_pydict() == {"x": [5], "y": [[1]]}
