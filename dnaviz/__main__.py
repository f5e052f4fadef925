from dnaviz.cli import main

main(prog_name="dnaviz")
