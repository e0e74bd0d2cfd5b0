from calcdoc.cli import run
from calcdoc.cli.leaving import quick_exit


def start() -> None:
    with quick_exit():
        run()


if __name__ == "__main__":
    start()
