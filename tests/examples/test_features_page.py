from scripts.document_features import PAGE, page_text


def test_the_table_of_keys_is_current():
    assert "| `isis.sr_prefer` | No | No | Yes | No | No |" in page_text()
    assert PAGE.read_text() == page_text(), "run .venv/bin/python -m scripts.document_features"
